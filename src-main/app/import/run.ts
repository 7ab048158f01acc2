import type { Id, Inputs } from '../../domain/model'
import type { Plan } from '../../domain/plan/plan'
import { replan } from '../../domain/plan/planner'
import { noProgress, type Progress } from '../../domain/progress'
import { Refusal, type Fault } from '../../domain/refusal'
import { KnownNames } from '../../spreadsheets/import/detect/known-names'
import { readSources, type FoundTable, type Source } from '../../spreadsheets/import/sources'
import type { Draft } from '../../storage/records/draft'
import type { Change, Workspace } from '../../storage/workspace'
import { applyImport } from './apply'
import { applyRules, checkAmounts } from './apply-rules'
import { changesIn, type ImportChanges } from './changes'
import type { Merge } from './trait-names'

export interface ImportResult {
  /** How many of each the files hold. */
  readonly traits: number
  readonly positions: number
  readonly candidates: number
  readonly scoreTables: readonly Id[]
  readonly changes: ImportChanges
  readonly skipped: readonly Fault[]
}

/** Beside a table of ratings, a person who has no levels in another table is nothing to point out. */
function withRatingsInMind(tables: FoundTable[]): FoundTable[] {
  const others = tables.filter(({ reading }) => !reading?.meanings.includes('rater'))
  if (others.length < tables.length)
    for (const { reading } of others) reading?.findings.dropNotes('import.note.noTraits', 'import.note.noTraitsMany')
  return tables
}

export const tablesIn = (
  inputs: Inputs,
  sources: readonly Source[],
  progress?: Progress,
  keepAsFields: readonly string[] = [],
): FoundTable[] => withRatingsInMind(readSources(sources, new KnownNames(inputs).keepAsFields(keepAsFields), progress))

const countIn = ({ reading, scores, rules }: FoundTable): number =>
  scores || rules ? 1 : Object.values(reading?.records ?? {}).reduce((sum: number, { length }) => sum + length, 0)

/** Everything that must be settled before these tables can be imported. */
export function obstaclesIn(tables: readonly FoundTable[]): Fault[] {
  const used = tables.filter(({ kind }) => kind !== 'skip')
  const open = used.flatMap(({ fault, reading }): Fault | Fault[] => fault ?? reading?.findings.questions ?? [])
  if (open.length > 0 || used.some(countIn)) return open
  const place = tables[0] && { file: (used[0] ?? tables[0]).sheet.file }
  return [{ code: used.length > 0 ? 'import.noRows' : 'import.nothingFound', place }]
}

function importInto(
  draft: Draft,
  tables: readonly FoundTable[],
  merges: readonly Merge[],
  progress: Progress,
): ImportResult {
  const [obstacle] = obstaclesIn(tables)
  if (obstacle) throw new Refusal(obstacle.code, obstacle.params, { place: obstacle.place })
  const applied = applyImport(draft, tables, merges, progress)
  const rules = applyRules(draft, tables)
  checkAmounts(draft.inputs, tables)
  const { traits, positions, candidates, scoreTables, skipped } = applied
  return {
    traits: traits.size,
    positions: positions.size,
    candidates: candidates.size,
    scoreTables,
    skipped,
    changes: changesIn(draft, applied, rules),
  }
}

/**
 * Imports into a draft that is thrown away. With `withMoves`, it also plans the draft to tell who would move:
 * `after` is that plan, which team rules may leave `updating`, or today's if nothing changes.
 */
export function dryRunImport(
  workspace: Workspace,
  tables: readonly FoundTable[],
  { merges, progress, withMoves }: { merges: readonly Merge[]; progress: Progress; withMoves: boolean },
): ImportResult & { readonly after: Plan } {
  const { inputs, ...result } = workspace.dryRun((draft) => ({
    ...importInto(draft, tables, merges, progress),
    inputs: draft.inputs,
  }))
  const { plan } = workspace
  return { ...result, after: withMoves && result.changes.anyChange ? replan(plan, inputs, progress) : plan }
}

/** One transaction and one undo step. `beforeChanging` makes the backup, and is skipped if a question is open. */
export function runImport(
  workspace: Workspace,
  tables: readonly FoundTable[],
  {
    merges = [],
    progress = noProgress,
    beforeChanging,
  }: { merges?: readonly Merge[]; progress?: Progress; beforeChanging?: () => void },
): ImportResult & { readonly change: Change | null } {
  let result: ImportResult | undefined
  const change = workspace.edit((draft) => {
    if (obstaclesIn(tables).length === 0) beforeChanging?.()
    result = importInto(draft, tables, merges, progress)
    return { code: 'did.import' }
  }, progress)
  return { ...result!, change }
}
