<script setup lang="ts">
import type { ScoreTable } from '@main/domain/model'
import type { TableSolution } from '@main/domain/score-tables/solution'
import { t, words } from '@renderer/api/words'
import { computed } from 'vue'

const { table, solution } = defineProps<{ table: ScoreTable; solution: TableSolution }>()
const NAMED = 6

function listed(labels: readonly string[], left: readonly number[]): string {
  const items = labels.flatMap((label, at) => (left[at] ? { label, count: left[at] } : []))
  const named = items
    .slice(0, NAMED)
    .map((item) => t('scores.left', item))
    .join('; ')
  return items.length > NAMED ? `${named} ${t('list.more', { count: items.length - NAMED })}` : named
}
const leftOver = computed(() =>
  [
    { title: t('scores.unassigned'), text: listed(table.rowLabels, solution.unassigned) },
    { title: t('scores.unfilled'), text: listed(table.columnLabels, solution.unfilled) },
  ].filter(({ text }) => text),
)
</script>

<template>
  <section class="result row wrap" role="status" :aria-label="t('working.result')">
    <p>
      <span class="muted small">{{ t(table.goal === 'max' ? 'scores.total.max' : 'scores.total.min') }}: </span>
      <strong class="total">{{ words.number(solution.total) }}</strong>
    </p>
    <div class="left">
      <p v-for="{ title, text } in leftOver" :key="title" class="clip" :title="text">
        <span class="muted">{{ title }}:</span> {{ text }}
      </p>
      <p v-if="leftOver.length === 0" class="muted">{{ t('scores.nothingLeft') }}</p>
    </div>
  </section>
</template>

<style scoped>
.result {
  gap: 4px 28px;
  min-height: 62px;
  padding: 6px 16px;
  flex: none;
  border: 1px solid var(--line);
  border-radius: 12px;
  background: var(--panel);
}
.total {
  margin-left: 6px;
  color: var(--accent-text);
  font-size: 22px;
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}
.left {
  flex: 1 1 300px;
  min-width: 0;
}
.left .clip {
  display: -webkit-box;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
