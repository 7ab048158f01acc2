import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import type { Command } from 'commander'
import { backUpBeforeImport } from '../../../app/workspace/backing-up'
import { EXTENSION, homeFolder } from '../../../app/core/home'
import { openWithBackups } from '../../../app/workspace/opening'
import { movesBetween } from '../../../domain/plan/moves'
import { Refusal } from '../../../domain/refusal'
import { bytesOf, createFile, IN_MEMORY } from '../../../storage/file/database'
import { Workspace } from '../../../storage/workspace'
import { importFiles, namesFiles, withFileOptions, type FileOptions } from '../input-files'
import { print, printJson, printTable, words } from '../terminal'

const KINDS = ['positions', 'candidates', 'traits', 'scoreTables'] as const
const MOVES_SHOWN = 50

interface Options extends FileOptions {
  readonly dryRun?: boolean
  readonly json?: boolean
}

function report({ changes, change }: Awaited<ReturnType<typeof importFiles>>, { dryRun, json }: Options): void {
  const { t } = words
  const moves = change ? movesBetween(change.before, change.after) : []
  const counts = KINDS.map((kind) => {
    const { added, changed, unchanged } = changes[kind]
    return [kind, { added, changed, unchanged }] as const
  })
  if (json)
    return printJson({
      ...Object.fromEntries(counts),
      moves: moves.map(({ candidate, from, to }) => ({ candidate, from, to })),
    })

  const rows = counts
    .filter(([, count]) => Object.values(count).some(Boolean))
    .map(([kind, count]) => [t(`import.kind.${kind}`), ...Object.values(count).map((one) => words.number(one))])
  printTable([['', t('import.added'), t('import.changed'), t('import.unchanged')], ...rows], [1, 2, 3])
  if (dryRun) return print(`\n${t('cli.dryRun')}`)
  if (change?.before.appointments.size === 0) return
  print(`\n${t('change.moved', { count: moves.length })}`)
  const place = (position: string | null): string => position ?? t('plan.notPlaced')
  if (moves.length > 0)
    printTable(moves.slice(0, MOVES_SHOWN).map(({ candidate, from, to }) => [candidate, place(from), '→', place(to)]))
  if (moves.length > MOVES_SHOWN) print(t('list.more', { count: moves.length - MOVES_SHOWN }))
}

export function register(program: Command): void {
  withFileOptions(program.command('import <workspace>').description(words.t('cli.import')))
    .option('--dry-run', words.t('cli.option.dryRun'))
    .option('--json', words.t('cli.option.json'))
    .action(async (path: string, options: Options) => {
      if (!namesFiles(options)) throw new Refusal('cli.nothingToImport')
      const existed = existsSync(path)
      const open = (): Workspace =>
        options.dryRun ? Workspace.open(path, { readOnly: true }) : openWithBackups(homeFolder(), path)
      // A new workspace is filled in memory, so that a run that is stopped leaves no empty file to pass for the result.
      const workspace = existed ? open() : Workspace.create(IN_MEMORY, basename(path, EXTENSION))
      try {
        const result = await importFiles(workspace, options, () => backUpBeforeImport(homeFolder(), workspace))
        if (!existed && !options.dryRun) createFile(path, bytesOf(workspace.db))
        report(result, options)
      } finally {
        workspace.close()
      }
    })
}
