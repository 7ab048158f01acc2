<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import { computed } from 'vue'
import type { Weighing } from './weighing'

/** Says what the weights amount to. An order of importance makes them steeper than most people expect. */
const { weighing } = defineProps<{ weighing: Weighing }>()
const emit = defineEmits<{ softened: [] }>()
const app = useApp()

const WORTH_SOFTENING = 2.5
const rounded = (times: number): number => Number(times.toFixed(times < 10 ? 1 : 0))
const ends = computed(() => {
  const counting = weighing.qualities.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight)
  return { first: counting[0]?.name ?? '', last: counting.at(-1)?.name ?? '' }
})

async function soften(): Promise<void> {
  if ((await app.run('weights.soften', { id: weighing.id })) !== undefined) emit('softened')
}
</script>

<template>
  <div v-if="rounded(weighing.spread) > 1" class="callout">
    <p>{{ t('weights.spread', { ...ends, times: rounded(weighing.spread) }) }}</p>
    <button v-if="weighing.spread >= WORTH_SOFTENING" type="button" class="link" @click="soften">
      {{ t('weights.soften', { times: rounded(weighing.softenedSpread) }) }}
    </button>
  </div>
</template>
