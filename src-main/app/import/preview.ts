import { movesBetween, type Move } from '../../domain/plan/moves'
import type { Progress } from '../../domain/progress'
import { Refusal, type Fault } from '../../domain/refusal'
import { formatRange, type Sheet } from '../../spreadsheets/grid/cells'
import type { AccountLine } from '../../spreadsheets/import/account'
import type { LeftOut } from '../../spreadsheets/import/detect/left-out'
import {
  COLUMN_ROLES,
  REPEATABLE_ROLES,
  type ColumnRole,
  type TableChoices,
  type TableKind,
} from '../../spreadsheets/import/choices'
import { excerpt, type Findings, type MarkView, type Question, type Skipped } from '../../spreadsheets/import/findings'
import type { FoundTable } from '../../spreadsheets/import/sources'
import type { Workspace } from '../../storage/workspace'
import type { ImportChanges } from './changes'
import { dryRunImport, obstaclesIn } from './run'
import { scoresView, type ScoresView } from './score-preview'
import type { Merge } from './trait-names'

const [ROWS_SHOWN, COLUMNS_SHOWN, SKIPPED_SHOWN, MOVES_SHOWN] = [6, 300, 200, 50]

export interface TableView {
  readonly source: number
  readonly index: number
  readonly file: string
  readonly sheet: string
  readonly text: Sheet['text']
  readonly range: string
  readonly kind: TableKind
  readonly across: boolean
  readonly count: number
  /** What a column of this kind of table can mean. */
  readonly meanings: readonly ColumnRole[]
  /** Those of them that several columns can have. */
  readonly repeatable: readonly ColumnRole[]
  readonly columns: readonly {
    readonly key: string
    readonly header: string
    readonly meaning?: ColumnRole
    readonly leftOut?: LeftOut
  }[]
  readonly account: readonly AccountLine[]
  /** The answers that were given earlier for this header, and apply now. */
  readonly recalled?: TableChoices
  readonly moreColumns: number
  readonly rows: readonly { readonly key: string; readonly cells: readonly string[]; readonly skipped: boolean }[]
  readonly moreRows: number
  readonly fault?: Fault
  readonly questions: readonly Question[]
  readonly notes: readonly Fault[]
  readonly skipped: readonly Skipped[]
  readonly moreSkipped: number
  readonly marks: readonly MarkView[]
  readonly settled: Findings['settled']
  readonly scores?: ScoresView
}

export interface Preview {
  readonly tables: readonly TableView[]
  /** Null while a question is open, or when the import would be refused. */
  readonly changes: ImportChanges | null
  /** Who would move. Null when `changes` is, and when nobody is appointed yet. */
  readonly moves: { readonly count: number; readonly first: readonly Move[] } | null
  /** Under team rules, who would move is not known until after the import, so `moves` is null. */
  readonly needsSearch?: boolean
  /** A refusal of the import as a whole. Faults in reading a table are on that table. */
  readonly fault: Fault | null
  readonly skipped: readonly Fault[]
}

function viewOf(found: FoundTable): TableView {
  const { source, index, sheet, range, kind, table, reading, scores, rules, fault } = found
  const { questions = [], notes = [], skipped = [], marks = [], settled = {} } = (reading ?? rules)?.findings ?? {}
  const columns = table?.columns.slice(0, COLUMNS_SHOWN) ?? []
  const body = table ? [...table.rows.keys()].filter((at) => at >= table.start && table.rows[at]!.length > 0) : []
  const guessed: Fault[] = sheet.text?.guessed
    ? [{ code: 'import.note.encoding', params: { encoding: sheet.text.encoding } }]
    : []
  const skippedRows = new Set(skipped.map(({ row }) => row))
  const [records = []] = Object.values(reading?.records ?? {})
  return {
    source,
    index,
    kind,
    fault,
    questions,
    marks,
    settled,
    file: sheet.file,
    sheet: sheet.name,
    text: sheet.text,
    range: formatRange(range),
    across: table?.across ?? false,
    count: (rules?.records ?? records).length,
    meanings: kind === 'skip' || kind === 'scores' || kind === 'rules' ? [] : COLUMN_ROLES[kind],
    repeatable: REPEATABLE_ROLES,
    columns: columns.map(({ key, header, at }) => ({
      key,
      header: excerpt(header, 120),
      meaning: reading?.meanings[at],
      leftOut: reading?.leftOut[at],
    })),
    account: reading?.account ?? [],
    recalled: found.recalled ? found.choices : undefined,
    moreColumns: (table?.columns.length ?? 0) - columns.length,
    rows: body.slice(0, ROWS_SHOWN).map((row) => ({
      key: table!.rowKey(row),
      cells: columns.map(({ at }) => excerpt(table!.rows[row]![at] ?? '', 120)),
      skipped: skippedRows.has(table!.rowKey(row)),
    })),
    moreRows: Math.max(0, body.length - ROWS_SHOWN),
    notes: [...guessed, ...(scores?.notes ?? notes)].slice(0, SKIPPED_SHOWN),
    skipped: skipped.slice(0, SKIPPED_SHOWN),
    moreSkipped: Math.max(0, skipped.length - SKIPPED_SHOWN),
    scores: scores && scoresView(scores, found.choices.goal ?? scores.table.goal),
  }
}

/** What was understood, and what an import would do. The changes are made for real and then thrown away. */
export function previewOf(
  workspace: Workspace,
  tables: readonly FoundTable[],
  merges: readonly Merge[],
  progress: Progress,
): Preview {
  const views = tables.map(viewOf)
  const pending = { tables: views, changes: null, moves: null, fault: null, skipped: [] }
  const asking = views.some(({ kind, fault, questions }) => kind !== 'skip' && (fault || questions.length > 0))
  if (asking) return pending
  const [obstacle] = obstaclesIn(tables)
  if (obstacle) return { ...pending, fault: obstacle }
  try {
    const withMoves = workspace.plan.appointments.size > 0
    const { changes, skipped, after } = dryRunImport(workspace, tables, { merges, progress, withMoves })
    const needsSearch = (workspace.plan.updating ?? after.updating) !== undefined
    const moves = movesBetween(workspace.plan, after)
    return {
      ...pending,
      changes,
      skipped,
      needsSearch,
      moves: withMoves && !needsSearch ? { count: moves.length, first: moves.slice(0, MOVES_SHOWN) } : null,
    }
  } catch (error) {
    if (!(error instanceof Refusal) || error.fault.code === 'error.cancelled') throw error
    return { ...pending, fault: error.fault }
  }
}
