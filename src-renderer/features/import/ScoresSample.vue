<script setup lang="ts">
import type { ScoresView } from '@main/app/import/score-preview'
import { t, words } from '@renderer/api/words'

defineProps<{ scores: ScoresView }>()
</script>

<template>
  <p>
    {{ t('import.scores', { ...scores.size, range: scores.range }) }}
    <strong>{{ t('import.scores.total', { total: words.number(scores.total) }) }}</strong>
    {{ scores.unfilled.length > 0 ? t('import.scores.unfilled', { names: scores.unfilled.join(', ') }) : '' }}
  </p>
  <div class="sample" tabindex="0" role="group" :aria-label="t('import.firstRows')">
    <table class="table small">
      <thead>
        <tr>
          <td></td>
          <th v-for="(label, at) in scores.columnLabels" :key="at" scope="col" class="figure">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, row) in scores.cells" :key="row">
          <th scope="row">{{ scores.rowLabels[row] }}</th>
          <td v-for="({ value, chosen }, at) in cells" :key="at" class="figure" :class="{ chosen }">
            {{ chosen ? '✓' : '' }} {{ value === null ? '–' : words.number(value) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.sample {
  overflow: auto hidden;
}
.chosen {
  background: var(--accent-soft);
  font-weight: 600;
}
</style>
