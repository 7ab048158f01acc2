<script setup lang="ts">
import { CircleHelp } from '@lucide/vue'
import type { TableView } from '@main/app/import/preview'
import { MAX_LEVEL } from '@main/domain/constants'
import type { ColumnRole, TableChoices } from '@main/spreadsheets/import/choices'
import type { Question } from '@main/spreadsheets/import/findings'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed, useId } from 'vue'
import { LEVELS, levelLabel, withMark } from './levels'
import { rowKeyOf, sayInTable } from './places'
import { useImport } from './store'

type Answer = readonly [label: string, choices: TableChoices]

const OFFERED_COLUMNS = 10

const props = defineProps<{ table: TableView; question: Question }>()
const importing = useImport()
const id = useId()

const answers = computed((): Answer[] => {
  const { table, question } = props
  const choices = importing.choicesOf(table)
  const skipRow: Answer = [
    t('import.skipRow'),
    { rows: { ...choices.rows, [rowKeyOf(table, question.place!)]: 'skip' } },
  ]
  const columnKey = String(table.across ? question.place!.row : question.place!.column)
  const skipColumn: Answer = [t('import.skipColumn'), { columns: { ...choices.columns, [columnKey]: 'ignore' } }]
  const skipBadWishes: Answer = [t('import.skipBadWishes'), { skipBadWishes: true }]
  const columnsAs = (meaning: ColumnRole): Answer[] =>
    table.columns
      .filter(({ leftOut }) => leftOut && leftOut.why !== 'empty')
      .sort((a, b) => Number(b.leftOut!.why === 'unknown') - Number(a.leftOut!.why === 'unknown'))
      .slice(0, OFFERED_COLUMNS)
      .map(({ key, header }) => [header || key, { columns: { ...choices.columns, [key]: meaning } }])

  switch (question.ask) {
    case 'kind':
      return (['candidates', 'positions', 'traits', 'scores', 'skip'] as const).map((kind) => [
        t(`import.holds.${kind}`),
        { kind },
      ])
    case 'meaning':
      return question.roles.map((role) => [
        role === 'ignore' || role === 'grid' || role === 'field' || role === 'text-field' || role === 'wish-rank'
          ? t(`import.answer.${role}`, { count: question.columns.length })
          : t(`import.meaning.${role}`),
        { columns: { ...choices.columns, ...Object.fromEntries(question.columns.map(({ key }) => [key, role])) } },
      ])
    case 'position': {
      const meaning = (position: string | null): TableChoices => ({
        positionNames: [...(choices.positionNames ?? []), [question.name, position]],
      })
      return [
        ...question.options.map((position): Answer => [position, meaning(position)]),
        [t('import.answer.noPosition'), meaning(null)],
        ...(question.code === 'import.ask.unknownWish' ? [skipBadWishes] : []),
        skipColumn,
      ]
    }
    case 'badWish':
      return [skipBadWishes, skipColumn]
    case 'weight':
      return [
        ...LEVELS.filter(Boolean).map((weight): Answer => [String(weight), withMark(choices, question.mark, weight)]),
        skipColumn,
      ]
    case 'levels':
      return question.options.map((duplicates) => [t('import.answer.levels', { how: duplicates }), { duplicates }])
    case 'mark':
      return [
        ...LEVELS.map((level): Answer => [levelLabel(level), withMark(choices, question.mark, level)]),
        skipColumn,
      ]
    case 'scale': {
      const top = question.suggested
      const own = { scales: { ...choices.scales, ...Object.fromEntries(question.columns.map((key) => [key, top])) } }
      const others = table.columns.some(
        ({ key, meaning }) => meaning?.endsWith('grid') && !question.columns.includes(key),
      )
      const onlyThese: Answer[] = others
        ? [[t('import.scale.columns', { top, count: question.columns.length }), own]]
        : []
      return [
        [t('import.scale.table', { top }), { scale: top }],
        ...onlyThese,
        [t('import.scale.slip'), { scale: MAX_LEVEL }],
        skipColumn,
      ]
    }
    case 'duplicates':
      return question.options.map((duplicates) => [t(`import.duplicates.${duplicates}`), { duplicates }])
    case 'numbers':
      return (['weights', 'levels'] as const).map((numbers) => [t(`import.numbers.${numbers}`), { numbers }])
    case 'column':
      return columnsAs(question.meaning)
    case 'traits':
      return [...columnsAs('list'), [t('import.namesOnly'), { namesOnly: true }]]
    default:
      return [skipRow, [t('import.skipBadRows'), { skipBadRows: true }]]
  }
})
</script>

<template>
  <div class="question callout warn" role="group" :aria-labelledby="id">
    <CircleHelp :size="18" class="warn" aria-hidden="true" />
    <div class="stack grow">
      <p :id>{{ sayInTable(question) }}</p>
      <div class="row wrap">
        <AppButton v-for="([label, choices], at) in answers" :key="at" @click="importing.choose(table, choices)">{{
          label
        }}</AppButton>
      </div>
    </div>
  </div>
</template>

<style scoped>
.question {
  display: flex;
  gap: 10px;
}
svg {
  margin-top: 1px;
}
button {
  max-width: 100%;
  height: auto;
  min-height: var(--control);
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
