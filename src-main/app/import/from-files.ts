import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import type { Inputs } from '../../domain/model'
import { movesBetween, type Move } from '../../domain/plan/moves'
import type { Progress } from '../../domain/progress'
import { Refusal, type Fault } from '../../domain/refusal'
import { readSheets, type InputFile } from '../../spreadsheets/grid/sheets'
import type { TableChoices } from '../../spreadsheets/import/choices'
import type { ExpectedKind, FoundTable, Source } from '../../spreadsheets/import/sources'
import { IN_MEMORY } from '../../storage/file/database'
import { Workspace } from '../../storage/workspace'
import { EXTENSION } from '../core/home'
import { finished, searchFor, type SearchOptions } from '../plan/search'
import { backUpBeforeImport } from '../workspace/backing-up'
import { openWithBackups } from '../workspace/opening'
import { accountsOf, type TableAccount } from './accounts'
import { rulesIn } from './apply-rules'
import type { ImportChanges } from './changes'
import { obstacleLines } from './hints'
import { dryRunImport, obstaclesIn, runImport, tablesIn, type ImportResult } from './run'
import type { Merge } from './trait-names'
import { warningsAbout, warningsAboutTables } from './warnings'

export interface FileChoices extends TableChoices {
  readonly sheet?: string
  readonly encoding?: string
}

export interface NamedFile {
  readonly path: string
  /** Undefined when the file's headers say what its tables hold. */
  readonly expected?: ExpectedKind
  readonly choices: FileChoices
}

/** An import with no preview, as on the command line: every choice is made in advance. */
export interface FileImport {
  readonly files: readonly NamedFile[]
  readonly merges: readonly Merge[]
  /** The headers that a rule or a check names. Such a column is kept as a field, unless it is a known trait. */
  readonly keepAsFields?: readonly string[]
  readonly read: (path: string) => InputFile
  /** Receives whatever was assumed, skipped or left unanswered. */
  readonly warn: (fault: Fault) => void
  /** Receives how each table was read. */
  readonly account?: (account: TableAccount) => void
  readonly progress: Progress
}

export interface ImportOutcome {
  readonly changes: ImportChanges
  readonly moves: readonly Move[]
  /** Whether the import changed a workspace in which nobody was appointed, so that every appointment is a move. */
  readonly firstPlan: boolean
}

/** Reports the open questions, with the flags that answer them, before refusing. */
async function readTables(
  inputs: Inputs,
  { files, read, warn, progress, keepAsFields }: FileImport,
): Promise<FoundTable[]> {
  const sources: Source[] = []
  for (const { path, expected, choices: given } of files) {
    const { sheet, encoding, ...choices } = given
    const sheets = await readSheets(read(path), { encoding, progress })
    const { text } = sheets[0]!
    if (text?.guessed) warn({ code: 'cli.guessedEncoding', params: { encoding: text.encoding }, place: { file: path } })
    sources.push({ sheets, expected, sheet, choices })
  }
  const tables = tablesIn(inputs, sources, progress, keepAsFields)
  const obstacles = obstaclesIn(tables)
  if (obstacles.length === 0) return tables
  for (const fault of obstacleLines(obstacles)) warn(fault)
  throw new Refusal('cli.notImported')
}

async function withTables<T extends ImportResult>(
  workspace: Workspace,
  request: FileImport,
  run: (tables: readonly FoundTable[]) => T,
): Promise<T> {
  const tables = await readTables(workspace.records.inputs, request)
  const result = run(tables)
  for (const account of accountsOf(tables)) request.account?.(account)
  for (const fault of warningsAbout(tables, result)) request.warn(fault)
  return result
}

/** The inputs with the files' rules in place of their own. Stores nothing, and takes nothing else from the files. */
export async function withRulesFrom(inputs: Inputs, request: FileImport): Promise<Inputs> {
  const tables = await readTables(inputs, request)
  for (const fault of warningsAboutTables(tables)) request.warn(fault)
  return { ...inputs, rules: (rulesIn(tables, inputs) ?? []).map((rule, at) => ({ ...rule, id: at + 1 })) }
}

export const importFiles = (
  workspace: Workspace,
  request: FileImport,
  beforeChanging?: () => void,
): Promise<ReturnType<typeof runImport>> =>
  withTables(workspace, request, (tables) => runImport(workspace, tables, { ...request, beforeChanging }))

/** Creates or updates the workspace at `path`. Backups go into `home`. */
export async function importIntoFile(
  path: string,
  request: FileImport,
  { home, dryRun, search }: { readonly home: string; readonly dryRun: boolean; readonly search?: SearchOptions },
): Promise<ImportOutcome> {
  const existed = existsSync(path)
  const open = (): Workspace => (dryRun ? Workspace.open(path, { readOnly: true }) : openWithBackups(home, path))
  // A new workspace is filled in memory and written last, so that an interrupted run leaves no empty file.
  const workspace = existed ? open() : Workspace.create(IN_MEMORY, basename(path, EXTENSION))
  try {
    const unplanned = workspace.plan.appointments.size === 0
    if (dryRun) {
      const { changes, after } = await withTables(workspace, request, (tables) =>
        dryRunImport(workspace, tables, { ...request, withMoves: true }),
      )
      const moves = after === workspace.plan ? [] : movesBetween(workspace.plan, await finished(after, search))
      return { changes, moves, firstPlan: unplanned && changes.anyChange }
    }
    const { changes, change } = await importFiles(workspace, request, () => backUpBeforeImport(home, workspace))
    if (workspace.plan.updating) workspace.keepFound(await searchFor(workspace.plan, search))
    if (!existed) workspace.saveAs(path)
    const moves = change ? movesBetween(change.before, workspace.plan) : []
    return { changes, moves, firstPlan: unplanned && changes.anyChange }
  } finally {
    workspace.close()
  }
}
