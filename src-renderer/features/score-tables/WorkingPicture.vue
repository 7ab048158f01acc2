<script setup lang="ts">
import type { WorkedStep } from '@main/app/score-tables/worked-steps'
import type { Spot } from '@main/solver/textbook/hungarian'
import { t } from '@renderer/api/words'

const { step } = defineProps<{ step: WorkedStep }>()

const marksOf = (row: number, column: number): Record<'chosen' | 'smallest' | 'across' | 'down', boolean> => {
  const isHere = (spot?: Spot): boolean => spot?.[0] === row && spot[1] === column
  return {
    chosen: step.chosen?.some(isHere) ?? false,
    smallest: isHere(step.smallest),
    across: step.rowLines?.includes(row) ?? false,
    down: step.columnLines?.includes(column) ?? false,
  }
}
</script>

<template>
  <div class="picture" role="group" tabindex="0" :aria-label="step.title">
    <table :class="{ dense: step.columns.length > 8 }">
      <thead>
        <tr>
          <td />
          <th v-for="(label, column) in step.columns" :key="column" scope="col" :title="label">
            <span class="label">{{ label }}</span>
            <span v-if="step.columnLines?.includes(column)" class="visually-hidden">{{ t('working.covered') }}</span>
          </th>
          <th v-if="step.fromRows" scope="col" class="taken">{{ t('working.taken') }}</th>
          <td v-else class="spare" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="(line, row) in step.cells" :key="row">
          <th scope="row" :title="step.rows[row]">
            <span class="label">{{ step.rows[row] }}</span>
            <span v-if="step.rowLines?.includes(row)" class="visually-hidden">{{ t('working.covered') }}</span>
          </th>
          <td
            v-for="(cell, column) in line"
            :key="column"
            class="cell"
            :class="[marksOf(row, column), { zero: cell === '0' }]"
          >
            <span class="number">{{ cell }}</span>
            <span v-if="marksOf(row, column).chosen" class="visually-hidden">{{ t('scores.chosen') }}</span>
          </td>
          <td v-if="step.fromRows" class="taken">{{ step.fromRows[row] }}</td>
        </tr>
        <tr v-if="step.fromColumns">
          <th scope="row" class="taken">{{ t('working.taken') }}</th>
          <td v-for="(value, column) in step.fromColumns" :key="column" class="taken">{{ value }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.picture {
  position: relative;
  overflow: auto;
  outline-offset: -2px;
}
table {
  --cell: 92px;
  margin: 0 auto;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
}
table.dense {
  --cell: 50px;
  font-size: 12px;
}
th {
  padding: 2px 4px;
  color: var(--muted);
  font-size: 0.9em;
  font-weight: 600;
}
.label {
  display: block;
  overflow: hidden;
  text-overflow: ellipsis;
}
thead th {
  vertical-align: bottom;
}
thead .label {
  max-width: calc(var(--cell) - 8px);
  margin: 0 auto;
  display: -webkit-box;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
  hyphens: auto;
  line-height: 1.2;
}
tbody th {
  padding-right: 10px;
  text-align: end;
}
tbody .label {
  max-width: 150px;
  white-space: nowrap;
}
.cell {
  min-width: var(--cell);
  height: 2.6em;
  padding: 0 3px;
  border: 1px solid var(--line);
  text-align: center;
}
.dense .cell {
  height: 1.9em;
}
/* A covering line is drawn as a band with borders: a stroke through the numbers would read as minus signs. */
.across,
.down {
  background: var(--accent-soft);
}
.across {
  border-block: 1px double var(--bar);
}
.down {
  border-inline: 1px double var(--bar);
}
.across.down {
  background: color-mix(in srgb, var(--heat) 65%, var(--page));
}
.number {
  display: inline-block;
  min-width: 1.9em;
  padding: 0 4px;
  border: 2px solid transparent;
  border-radius: 1em;
  white-space: nowrap;
}
.dense .number {
  padding: 0 2px;
  line-height: 1.3;
}
.zero {
  font-weight: 700;
}
.chosen .number {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 700;
}
.smallest .number {
  border-color: var(--warn);
  border-radius: 3px;
  background: var(--warn-strong);
  font-weight: 700;
}
.taken {
  padding: 4px 8px;
  color: var(--accent-text);
  text-align: center;
  white-space: nowrap;
}
table:not(.dense) thead :is(.taken, .spare) {
  min-width: 84px;
}
</style>
