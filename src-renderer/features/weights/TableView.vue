<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { computed, shallowRef } from 'vue'
import ComparisonGrid from './ComparisonGrid.vue'
import PointsChoice from './PointsChoice.vue'
import { cellOf, type Pair, type Weighing } from './weighing'

const { weighing } = defineProps<{ weighing: Weighing }>()
const app = useApp()
const table = useQuery('weights.table', () => ({ id: weighing.id }))
const active = shallowRef<Pair | null>(null)
const cell = computed(() => cellOf(table.value, active.value))

const answer = (pair: Pair, value: 0 | 1 | 2 | null): unknown =>
  app.run('weights.answer', { id: weighing.id, ...pair, value })

/** Cycles the cell through 2, 1 and 0 points. An unanswered cell starts at 2. */
const cycle = (pair: Pair): unknown => answer(pair, ([2, 0, 1] as const)[cell.value?.answer ?? 0]!)

function onKey(key: string, pair: Pair): void {
  if (key === '0' || key === '1' || key === '2') answer(pair, Number(key) as 0 | 1 | 2)
  else if (key === 'Enter' || key === ' ') cycle(pair)
  else if (key === 'Delete' || key === 'Backspace') answer(pair, null)
  else app.report({ code: 'weights.error.points' }, 'warning')
}
</script>

<template>
  <section v-if="table" class="stack">
    <p class="muted">{{ t('weights.points.text') }}</p>
    <div class="bar row">
      <template v-if="active && cell">
        <span class="label">{{ t('weights.whichMore') }}</span>
        <PointsChoice :weighing :pair="active" :value="cell.answer" />
      </template>
      <span v-else class="muted">{{ t('weights.pickCell') }}</span>
    </div>
    <ComparisonGrid v-model:active="active" :weighing :table :format="String" @key="onKey" @again="cycle" />
    <p class="muted small">{{ t('weights.check', { sum: table.total, n: table.sums.length }) }}</p>
  </section>
</template>

<style scoped>
.bar {
  min-height: 46px;
  padding: 5px 12px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--panel);
}
.label {
  white-space: nowrap;
}
</style>
