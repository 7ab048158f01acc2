<script setup lang="ts">
import type { TableView } from '@main/app/import/preview'
import type { ColumnRole } from '@main/spreadsheets/import/choices'
import { t } from '@renderer/api/words'
import { useImport } from './store'

/** A table's first rows, with what each column was taken to mean. */
const props = defineProps<{ table: TableView }>()
const importing = useImport()

function setMeaning(key: string, event: Event): void {
  const meaning = (event.target as HTMLSelectElement).value as ColumnRole
  const many = props.table.repeatable.includes(meaning)
  const others = Object.entries(importing.choicesOf(props.table).columns ?? {}).filter(
    ([, other]) => many || other !== meaning,
  )
  importing.choose(props.table, { columns: { ...Object.fromEntries(others), [key]: meaning } })
}
</script>

<template>
  <div class="sample" tabindex="0" role="group" :aria-label="t('import.firstRows')">
    <table class="table small">
      <thead>
        <tr>
          <td></td>
          <th v-for="{ key, header, meaning } in table.columns" :key scope="col" :class="{ off: meaning === 'ignore' }">
            <div class="clip" :title="header">
              <span class="key">{{ key }}</span> {{ header }}
            </div>
            <select
              v-if="meaning"
              :aria-label="t('import.meaningOf', { column: header || key })"
              :value="meaning"
              @change="setMeaning(key, $event)"
            >
              <option v-for="option in table.meanings" :key="option" :value="option">
                {{ t(`import.meaning.${option}`) }}
              </option>
            </select>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ key, cells, skipped } in table.rows" :key :class="{ skipped }">
          <th scope="row" class="key figure">{{ key }}</th>
          <td v-for="(cell, at) in cells" :key="at" :class="{ off: table.columns[at]!.meaning === 'ignore' }">
            <div class="clip" :title="cell">{{ cell }}</div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="table.moreRows + table.moreColumns > 0" class="muted small">
    {{ t('import.notShown', { rows: table.moreRows, columns: table.moreColumns }) }}
  </p>
</template>

<style scoped>
.sample {
  overflow: auto hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
.table :is(th, td) {
  padding: 4px 8px;
}
thead {
  background: var(--panel);
}
.table thead th {
  padding: 7px 4px;
  color: var(--text);
}
thead .clip {
  max-width: 190px;
  padding: 0 4px;
}
tbody .clip {
  max-width: 320px;
}
tbody tr:last-child > * {
  border-bottom: 0;
}
select {
  max-width: 190px;
  height: 28px;
  margin-top: 4px;
  padding: 0 4px;
  border-color: var(--accent);
  background: var(--accent-soft);
  font-weight: 400;
  field-sizing: content;
}
.off select {
  border-color: var(--field-edge);
  background: var(--raised);
}
.table :is(.key, .off, .skipped td),
.table thead th.off {
  color: var(--muted);
  font-weight: 400;
}
th.key {
  width: 1%;
}
.skipped td {
  text-decoration: line-through;
}
</style>
