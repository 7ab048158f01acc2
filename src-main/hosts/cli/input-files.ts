import type { Command } from 'commander'
import { applyImport, type ImportSummary } from '../../app/importing/apply'
import { readFiles } from '../../spreadsheets/read'
import type { Workspace } from '../../storage/workspace'
import { readInput, words } from './terminal'

const KINDS = ['traits', 'positions', 'candidates'] as const

export type FileOptions = Partial<Record<(typeof KINDS)[number], string>>

export function withFileOptions(command: Command): Command {
  for (const kind of KINDS) command.option(`--${kind} <file>`, words.t(`cli.option.${kind}`))
  return command
}

export const namesFiles = (options: FileOptions): boolean => KINDS.some((kind) => options[kind] !== undefined)

export async function importFiles(workspace: Workspace, options: FileOptions): Promise<ImportSummary> {
  const given = KINDS.flatMap((kind) =>
    options[kind] === undefined ? [] : [[kind, readInput(options[kind])] as const],
  )
  const records = readFiles(Object.fromEntries(given))
  let summary: ImportSummary | undefined
  workspace.edit((draft) => {
    summary = applyImport(draft, records)
    return { code: 'did.import' }
  })
  return summary!
}
