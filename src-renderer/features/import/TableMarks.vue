<script setup lang="ts">
import type { TableView } from '@main/app/import/preview'
import { t, words } from '@renderer/api/words'
import { computed } from 'vue'
import { LEVELS, levelLabel, withMark } from './levels'
import { useImport } from './store'

const props = defineProps<{ table: TableView }>()
const importing = useImport()
const marks = computed(() =>
  props.table.marks.flatMap(({ level, ...mark }) => (level === undefined ? [] : { ...mark, level })),
)
/** Whether any mark was converted to a level, and so is worth checking. */
const interpreted = computed(() => marks.value.some(({ mark, level }) => mark !== String(level)))

function setLevel(mark: string, event: Event): void {
  const level = JSON.parse((event.target as HTMLSelectElement).value) as number | null
  importing.choose(props.table, withMark(importing.choicesOf(props.table), mark, level))
}
</script>

<template>
  <details v-if="marks.length > 0" :open="interpreted">
    <summary>{{ t('import.marks') }}</summary>
    <ul>
      <li v-for="{ mark, count, level } in marks" :key="mark" class="row">
        <strong class="clip" :title="mark">{{ mark }}</strong>
        <span class="muted small grow figure">× {{ words.number(count) }}</span>
        <select :aria-label="t('import.marks.level', { mark })" :value="String(level)" @change="setLevel(mark, $event)">
          <option v-for="option in new Set([...LEVELS, level])" :key="String(option)" :value="String(option)">
            {{ levelLabel(option) }}
          </option>
        </select>
      </li>
    </ul>
  </details>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
  gap: 6px 10px;
  padding-top: 4px;
}
li {
  padding: 3px 3px 3px 10px;
  border-radius: var(--radius);
  background: var(--panel);
}
li .figure {
  min-width: max-content;
}
select {
  flex: none;
  height: 28px;
  padding: 0 4px;
  font-size: 13px;
}
</style>
