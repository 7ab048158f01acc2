<script setup lang="ts">
import { Eraser } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed } from 'vue'
import { namesOf, type Pair, type Weighing } from './weighing'

/** One answer in points, open to change. `value` is null where the pair has no answer of its own. */
const { weighing, pair } = defineProps<{ weighing: Weighing; pair: Pair; value: number | null }>()
const app = useApp()
const names = computed(() => namesOf(weighing, pair))
const answer = (value: 0 | 1 | 2 | null): unknown =>
  app.run('weights.answer', { id: weighing.id, first: pair.first, second: pair.second, value })
</script>

<template>
  <div class="choice" role="group" :aria-label="t('weights.either', names)">
    <AppButton :aria-pressed="value === 2" :title="names.first" @click="answer(2)">
      <span class="clip">{{ names.first }}</span>
    </AppButton>
    <AppButton :aria-pressed="value === 1" @click="answer(1)">{{ t('weights.equal') }}</AppButton>
    <AppButton :aria-pressed="value === 0" :title="names.second" @click="answer(0)">
      <span class="clip">{{ names.second }}</span>
    </AppButton>
    <AppButton
      kind="quiet"
      :icon="Eraser"
      :label="t('weights.takeBack')"
      :disabled="value === null"
      @click="answer(null)"
    />
  </div>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr) auto;
  gap: 6px;
  width: min(100%, 540px);
}
</style>
