<script setup lang="ts">
import { Dices } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { t, words } from '@renderer/api/words'
import type { Pair } from '@renderer/features/plan/store'
import AppButton from '@renderer/ui/AppButton.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import { nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'

defineEmits<{ ask: [pair: Pair] }>()
const app = useApp()
const result = shallowRef<Result<'explain.robustness'>>()
const running = ref(false)
const section = useTemplateRef('section')
// An edit clears the chart: it is too slow to work out again each time, and a stale one would mislead.
watch(
  () => app.revision,
  () => (result.value = undefined),
)

async function run(): Promise<void> {
  running.value = true
  result.value = await app.run('explain.robustness', {})
  running.value = false
  await nextTick()
  section.value?.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <section ref="section" class="stack" tabindex="-1">
    <h2>{{ t('checks.steady') }}</h2>
    <p class="muted">{{ t('checks.steady.text') }}</p>
    <p role="status">
      {{ result && t('checks.steady.result', { always: result.always, count: result.count, trials: result.trials }) }}
    </p>
    <div v-if="!result">
      <AppButton :icon="Dices" :disabled="running" @click="run">{{ t('checks.steady.run') }}</AppButton>
    </div>
    <template v-else>
      <ol>
        <li v-for="{ candidateId, positionId, candidate, position, held } in result.rows" :key="candidateId">
          <span>
            <button type="button" class="link" @click="$emit('ask', { candidateId, positionId })">
              {{ candidate }}
            </button>
            <span class="muted small"> · {{ position }}</span>
          </span>
          <FitBar :share="held / result.trials" />
          <span class="figure">{{ words.percent(held / result.trials, 0) }}</span>
        </li>
      </ol>
      <p v-if="result.count > result.rows.length" class="muted">
        {{ t('list.more', { count: result.count - result.rows.length }) }}
      </p>
    </template>
  </section>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 48px;
  align-items: center;
  gap: 12px;
  min-height: 28px;
}
li .bar {
  width: auto;
  height: 12px;
}
</style>
