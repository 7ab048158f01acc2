import type { Command } from 'commander'
import { homeFolder } from '../../../app/core/home'
import type { TableAccount } from '../../../app/import/accounts'
import type { ImportChanges } from '../../../app/import/changes'
import { importIntoFile, type ImportOutcome } from '../../../app/import/from-files'
import { importJson } from '../../../app/import/import-json'
import { Refusal } from '../../../domain/refusal'
import { printAccount } from '../account'
import { fileImportOf, namesFiles, withFileOptions, type FileOptions } from '../input-files'
import { print, printJson, printTable, words } from '../terminal'
import { searchOptionsOf, withTimeLimit, type TimeLimitFlag } from '../time-limit'

const MOVES_SHOWN = 50
const { t } = words

interface Options extends FileOptions, TimeLimitFlag {
  readonly dryRun?: boolean
  readonly json?: boolean
}

function printCounts(changes: ImportChanges): void {
  const rows = (['positions', 'candidates', 'traits', 'fields', 'raters', 'scoreTables'] as const).flatMap((kind) => {
    const counts = [changes[kind].added, changes[kind].changed, changes[kind].unchanged]
    return counts.some(Boolean) ? [[t(`import.kind.${kind}`), ...counts.map((count) => words.number(count))]] : []
  })
  printTable([['', t('import.added'), t('import.changed'), t('import.unchanged')], ...rows], [1, 2, 3])
  for (const kind of ['pins', 'ruleOuts', 'rules'] as const) {
    const { added, removed } = changes[kind]
    if (added + removed > 0) print(t('cli.overrideCounts', { kind: t(`import.kind.${kind}`), added, removed }))
  }
}

function printMoves(moves: ImportOutcome['moves'], dryRun: boolean): void {
  print(`\n${t(dryRun ? 'import.wouldMove' : 'change.moved', { count: moves.length })}`)
  const place = (position: string | null): string => position ?? t('plan.notPlaced')
  if (moves.length > 0)
    printTable(moves.slice(0, MOVES_SHOWN).map(({ candidate, from, to }) => [candidate, place(from), '→', place(to)]))
  if (moves.length > MOVES_SHOWN) print(t('list.more', { count: moves.length - MOVES_SHOWN }))
}

export function register(program: Command): void {
  withTimeLimit(withFileOptions(program.command('import <workspace>').description(t('cli.import'))))
    .option('--dry-run', t('cli.option.dryRun'))
    .option('--json', t('cli.option.json'))
    .action(async (path: string, { dryRun = false, json, ...options }: Options) => {
      if (!namesFiles(options)) throw new Refusal('cli.nothingToImport')
      const tables: TableAccount[] = []
      const account = (table: TableAccount): void => {
        tables.push(table)
        printAccount(table)
      }
      const outcome = await importIntoFile(
        path,
        { ...fileImportOf(options), account },
        { home: homeFolder(), dryRun, search: searchOptionsOf(options) },
      )
      if (json) return printJson(importJson(outcome, tables))
      printCounts(outcome.changes)
      if (!outcome.firstPlan) printMoves(outcome.moves, dryRun)
      if (dryRun) print(`\n${t('cli.dryRun')}`)
    })
}
