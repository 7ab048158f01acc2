<script setup lang="ts">
import type { TableView } from '@main/app/import/preview'
import { MAX_LEVEL } from '@main/domain/constants'
import type { TableChoices } from '@main/spreadsheets/import/choices'
import { t } from '@renderer/api/words'
import TextField from '@renderer/ui/TextField.vue'
import { computed } from 'vue'
import ChoiceField from './ChoiceField.vue'
import { useImport } from './store'

const props = defineProps<{ table: TableView }>()
const importing = useImport()
const choose = (patch: TableChoices): void => importing.choose(props.table, patch)

/** Changes how the table is laid out, and drops the column and row choices, which no longer apply. */
function reshape(patch: TableChoices): null {
  const { columns, rows, scales, ...kept } = importing.choicesOf(props.table)
  importing.setChoices(props.table, { ...kept, ...patch })
  return null
}

const options = <const Value extends string>(
  values: readonly Value[],
  label: (value: Value) => string,
): [Value, string][] => values.map((value) => [value, label(value)])
const scales = computed(() =>
  [...new Set([1, 3, 4, MAX_LEVEL, 7, 10, 100, props.table.settled.scale ?? MAX_LEVEL])]
    .sort((a, b) => a - b)
    .map(String),
)
const encodings = computed(() => [
  ...new Set([
    'windows-1251',
    'windows-1252',
    'windows-1250',
    'cp866',
    'koi8-r',
    'macintosh',
    props.table.text!.encoding,
  ]),
])
const isRecords = computed(() => props.table.meanings.length > 0)
</script>

<template>
  <div class="settings">
    <ChoiceField
      :label="t('import.holds')"
      :value="table.kind"
      :options="
        options(['candidates', 'positions', 'traits', 'rules', 'scores', 'skip'], (kind) => t(`import.holds.${kind}`))
      "
      @choose="reshape({ kind: $event })"
    />
    <TextField
      class="range"
      :label="t('import.range')"
      :value="table.range"
      :save="async (range) => reshape({ range })"
    />
    <ChoiceField
      v-if="isRecords"
      :label="t('import.orientation')"
      :value="table.across ? 'columns' : 'rows'"
      :options="options(['rows', 'columns'], (way) => t(`import.orientation.${way}`))"
      @choose="reshape({ kind: table.kind, orientation: $event })"
    />
    <ChoiceField
      v-if="table.scores"
      :label="t('import.goal')"
      :value="table.scores.goal"
      :options="options(['max', 'min'], (goal) => t(`import.goal.${goal}`))"
      @choose="choose({ goal: $event })"
    />
    <ChoiceField
      v-if="table.settled.numbers"
      :label="t('import.numbers')"
      :value="table.settled.numbers"
      :options="options(['weights', 'levels'], (what) => t(`import.numbers.${what}`))"
      @choose="choose({ numbers: $event })"
    />
    <ChoiceField
      v-if="table.settled.scale"
      :label="t('import.scale')"
      :value="String(table.settled.scale)"
      :options="options(scales, (top) => t('import.scale.upTo', { top }))"
      @choose="choose({ scale: Number($event) })"
    />
    <ChoiceField
      v-if="table.settled.zeroOne"
      :label="t('import.zeroOne')"
      :value="table.settled.zeroOne"
      :options="options(['ticks', 'levels'], (what) => t(`import.zeroOne.${what}`))"
      @choose="choose({ zeroOne: $event })"
    />
    <ChoiceField
      v-if="table.settled.listSeparator"
      :label="t('import.commas')"
      :value="table.settled.listSeparator"
      :options="options([',', ';'], (sign) => t(sign === ',' ? 'import.commas.split' : 'import.commas.keep'))"
      @choose="choose({ listSeparator: $event })"
    />
    <ChoiceField
      v-if="table.text && !table.text.encoding.startsWith('utf')"
      :label="t('import.encoding')"
      :value="table.text.encoding"
      :options="options(encodings, String)"
      @choose="importing.setEncoding(table, $event)"
    />
  </div>
</template>

<style scoped>
.settings {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  gap: 8px 12px;
}
.range {
  width: 112px;
}
</style>
