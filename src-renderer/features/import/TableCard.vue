<script setup lang="ts">
import type { TableView } from '@main/app/import/preview'
import { t } from '@renderer/api/words'
import { isScoreQuestion } from '@renderer/features/score-tables/pasting'
import ScoreQuestion from '@renderer/features/score-tables/ScoreQuestion.vue'
import { computed } from 'vue'
import { rowKeyOf, sayInTable } from './places'
import ScoresSample from './ScoresSample.vue'
import { useImport } from './store'
import TableAccount from './TableAccount.vue'
import TableMarks from './TableMarks.vue'
import TableQuestion from './TableQuestion.vue'
import TableSample from './TableSample.vue'
import TableSettings from './TableSettings.vue'

/** Notes about a row that may be a heading rather than a person or a position. */
const SKIPPABLE = ['import.note.noTraits', 'import.noQualities']

const props = defineProps<{ table: TableView }>()
const importing = useImport()
const choices = computed(() => importing.choicesOf(props.table))
const title = computed(() => props.table.sheet || props.table.file)
/** One sort of question at a time, since an answer often settles the rest. */
const questions = computed(() => props.table.questions.filter(({ ask }, _, [first]) => ask === first!.ask))
// The account names the columns that are left out.
const skippedRows = computed(() => props.table.skipped.filter(({ code }) => code !== 'import.skip.columns'))
const skippedCount = computed(() => skippedRows.value.length + props.table.moreSkipped)
const setRow = (row: string, choice: 'skip' | 'keep'): void =>
  importing.choose(props.table, { rows: { ...choices.value.rows, [row]: choice } })
</script>

<template>
  <section class="card stack" :class="{ unused: table.kind === 'skip' }" :aria-label="`${title} ${table.range}`">
    <header class="row wrap">
      <h2>{{ title }}</h2>
      <span v-if="table.sheet" class="muted small clip">{{ table.file }}</span>
      <span v-if="table.kind === 'skip'" class="badge">{{ t('import.leftOut') }}</span>
      <span v-else-if="table.kind !== 'scores' && table.count > 0" class="badge good">{{
        t(`import.found.${table.kind}`, { count: table.count })
      }}</span>
      <button v-if="Object.keys(choices).length > 0" class="link small" @click="importing.setChoices(table, {})">
        {{ t('import.reset') }}
      </button>
    </header>
    <TableAccount v-if="table.account.length > 0" :account="table.account" />
    <p v-if="table.recalled" class="callout small">{{ t('import.recalled') }}</p>
    <ScoreQuestion
      v-if="table.fault && isScoreQuestion(table.fault)"
      :question="table.fault"
      @answer="importing.choose(table, $event)"
    />
    <p v-else-if="table.fault" class="callout danger" role="alert">{{ sayInTable(table.fault) }}</p>
    <TableQuestion v-for="question in questions" :key="JSON.stringify(question)" :table :question />
    <p v-for="(note, at) in table.notes" :key="at" class="callout small">
      {{ sayInTable(note) }}
      <button v-if="SKIPPABLE.includes(note.code)" class="link" @click="setRow(rowKeyOf(table, note.place!), 'skip')">
        {{ t('import.skipRow') }}
      </button>
    </p>

    <TableSettings v-if="questions[0]?.ask !== 'kind'" :table />
    <ScoresSample v-if="table.scores" :scores="table.scores" />
    <details v-else-if="table.kind === 'skip' && table.columns.length > 0">
      <summary>{{ t('import.showCells') }}</summary>
      <TableSample :table />
    </details>
    <TableSample v-else-if="table.columns.length > 0" :table />

    <TableMarks v-if="table.marks.length > 0" :table />
    <details v-if="skippedCount > 0" :open="skippedCount <= 8">
      <summary>{{ t('import.skipped', { count: skippedCount }) }}</summary>
      <ul class="small">
        <li v-for="(skipped, at) in skippedRows" :key="at">
          {{ sayInTable(skipped) }}
          <button v-if="skipped.row" class="link" @click="setRow(skipped.row, 'keep')">
            {{ t('import.keepRow') }}
          </button>
        </li>
        <li v-if="table.moreSkipped > 0" class="muted">{{ t('list.more', { count: table.moreSkipped }) }}</li>
      </ul>
    </details>
  </section>
</template>

<style scoped>
.card {
  --gap: 12px;
}
.unused {
  border-style: dashed;
  border-color: var(--edge);
}
h2 {
  min-width: 0;
}
header .link {
  margin-left: auto;
}
.card :deep(summary) {
  min-height: 24px;
  color: var(--muted);
  font-size: 13px;
  font-weight: 600;
  cursor: pointer;
}
li {
  padding-left: 14px;
  line-height: 24px;
}
</style>
