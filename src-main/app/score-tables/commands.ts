import { conventionsOf, type Message, type Translator } from '@locales'
import { z } from 'zod'
import type { Id } from '../../domain/model'
import { freeName } from '../../domain/names/names'
import { Refusal, type Fault } from '../../domain/refusal'
import { blankTable, isBlank, withLines, withoutLines, type Namer } from '../../domain/score-tables/editing'
import { planLesson, tableLesson, type Lesson } from '../../domain/score-tables/lesson'
import { solveTable } from '../../domain/score-tables/solution'
import type { Scores } from '../../domain/score-tables/scores'
import type { DecimalMark } from '../../spreadsheets/grid/numbers'
import { parseRange } from '../../spreadsheets/grid/cells'
import { LABELS } from '../../spreadsheets/import/scores/layout'
import { findScoreTable } from '../../spreadsheets/import/scores/find-score-table'
import { edgeChoices } from '../../spreadsheets/import/scores/questions'
import type { ScoreReading } from '../../spreadsheets/import/scores/score-table'
import { sheetOfText } from '../../spreadsheets/grid/sheets'
import type { Draft } from '../../storage/records/draft'
import { edit, query, type ExportedFile } from '../core/command'
import { safeFileName } from '../core/file-names'
import { id, name, nothing, pdfOptions } from '../core/schemas'
import { withTexts } from './entry'
import { workedSteps } from './worked-steps'

const NEW_SIZE = 3
const index = z.int().min(0)
const lines = z.object({ id, axis: z.enum(['rows', 'columns']), at: index })

const namer =
  ({ t }: Translator): Namer =>
  (axis, number) =>
    t(axis === 'rows' ? 'scores.new.row' : 'scores.new.column', { number: String(number) })

/** The decimal mark for a number such as 1,234 or 1.234, which could be read either way. */
function usualMarkFor({ language }: Translator, text: string): DecimalMark {
  const { decimalMark, pointGroupsThousands } = conventionsOf(language)
  // Where a point never groups thousands, it can only mark decimals, even if the language prefers a comma.
  return pointGroupsThousands || /\d,\d/.test(text) ? decimalMark : '.'
}

const pasteChoices = edgeChoices.extend({ labels: z.enum(LABELS).optional(), range: z.string().optional() })
/** What the user has said about a pasted table. */
export type PasteChoices = z.output<typeof pasteChoices>

function readPasted(text: string, words: Translator, { range, ...choices }: PasteChoices): ScoreReading {
  return findScoreTable([sheetOfText(words.t('scores.pasted'), text)], {
    ...choices,
    range: range === undefined ? undefined : parseRange(range),
    usualMark: usualMarkFor(words, text),
  })
}

function add(draft: Draft, table: Scores): Message & { result: Id } {
  const taken = draft.all('scoreTable').map((other) => other.name)
  const added = draft.add('scoreTable', { ...table, name: freeName(table.name, taken) })
  return { code: 'scores.did.add', params: { name: added.name }, result: added.id }
}

function change(draft: Draft, tableId: Id, patch: (table: Scores) => Partial<Scores>): Message {
  const table = draft.update('scoreTable', tableId, patch(draft.get('scoreTable', tableId)))
  return { code: 'scores.did.change', params: { name: table.name } }
}

/** For what a screen shows in place of a result, rather than as a failure. */
function orFault<T>(work: () => T): { value: T; fault: null } | { value: null; fault: Fault } {
  try {
    return { value: work(), fault: null }
  } catch (error) {
    if (error instanceof Refusal) return { value: null, fault: error.fault }
    throw error
  }
}

export const scoreTableCommands = {
  'scoreTables.list': query(nothing, ({ records }) =>
    records
      .all('scoreTable')
      .map(({ id, name, goal, supply, seats }) => ({ id, name, goal, rows: supply.length, columns: seats.length })),
  ),

  'scoreTables.get': query(z.object({ id }), ({ records }, given) => {
    const table = records.find('scoreTable', given.id)
    if (!table) return null
    const { value: solution, fault } = orFault(() => solveTable(table))
    return { table, solution, fault, blank: isBlank(table) }
  }),

  'scoreTables.add': edit(nothing, (draft, _, { words }) =>
    add(draft, blankTable(words.t('scores.new.name'), NEW_SIZE, namer(words))),
  ),

  'scoreTables.duplicate': edit(z.object({ id }), (draft, given) => add(draft, draft.get('scoreTable', given.id))),

  /** A whole table with its labels, in place of one or, without `id`, as a new one. */
  'scoreTables.paste': edit(pasteChoices.extend({ id: id.optional(), text: z.string() }), (draft, given, { words }) => {
    const { table, notes } = readPasted(given.text, words, given)
    if (given.id === undefined) {
      const added = add(draft, { ...table, name: words.t('scores.new.name') })
      return { ...added, result: { id: added.result, notes } }
    }
    return {
      ...change(draft, given.id, ({ name, goal }) => ({ ...table, name, goal })),
      result: { id: given.id, notes },
    }
  }),

  'scoreTables.update': edit(
    z.object({ id, name: name.optional(), goal: z.enum(['max', 'min']).optional() }),
    (draft, patch) => change(draft, patch.id, () => patch),
  ),

  /** Typed or pasted cells, from a place on the grid. */
  'scoreTables.enter': edit(
    z.object({ id, row: index, column: index, texts: z.array(z.array(z.string()).min(1)).min(1) }),
    (draft, given, { words }) =>
      change(draft, given.id, (table) =>
        withTexts(table, given, given.texts, namer(words), usualMarkFor(words, given.texts.flat().join(' '))),
      ),
  ),

  'scoreTables.insert': edit(lines, (draft, { id, axis, at }, { words }) =>
    change(draft, id, (table) => withLines(table, axis, at, 1, namer(words))),
  ),

  'scoreTables.remove': edit(lines.extend({ count: z.int().min(1) }), (draft, { id, axis, at, count }) =>
    change(draft, id, (table) => {
      const smaller = withoutLines(table, axis, at, count)
      if (smaller.supply.length === 0 || smaller.seats.length === 0) throw new Refusal('scores.lastLine')
      return smaller
    }),
  ),

  'scoreTables.delete': edit(z.object({ id }), (draft, given) => {
    const { name } = draft.get('scoreTable', given.id)
    draft.remove('scoreTable', given.id)
    return { code: 'scores.did.delete', params: { name } }
  }),

  /** The steps for a score table or, without `id`, for the staffing plan; or why there are none. */
  'working.steps': query(z.object({ id: id.optional() }), ({ records, plan }, given, { words }) => {
    function lesson(): Lesson {
      if (given.id === undefined) return planLesson(plan)
      const table = records.get('scoreTable', given.id)
      return tableLesson(table, solveTable(table))
    }
    const { value: steps, fault } = orFault(() => workedSteps(lesson(), words))
    return { steps, fault }
  }),

  'scoreTables.pdf': query(
    pdfOptions.extend({ id }),
    async ({ records }, { id, ...options }, { words }): Promise<ExportedFile> => {
      const table = records.get('scoreTable', id)
      const { scoreTableReport } = await import('../../report/score-table-report')
      const pdf = await scoreTableReport(
        table,
        solveTable(table),
        { ...options, date: new Date().toISOString() },
        words,
      )
      return { ...pdf, name: `${safeFileName(table.name)}.pdf` }
    },
  ),
}
