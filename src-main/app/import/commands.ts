import { z } from 'zod'
import { checkLimit } from '../../domain/limits'
import { at } from '../../domain/refusal'
import { tableChoices } from '../../spreadsheets/import/choices'
import type { FoundTable, Source } from '../../spreadsheets/import/sources'
import { readSheets } from '../../spreadsheets/grid/sheets'
import { backUpBeforeImport } from '../workspace/backing-up'
import { action, query } from '../core/command'
import { previewOf } from './preview'
import { recallFrom, remember } from './remembered'
import { runImport, tablesIn, type ImportResult } from './run'
import type { Merge } from './trait-names'
import { bytes, id, name } from '../core/schemas'
import type { Session } from '../session/session'

const file = z.object({ name: z.string(), bytes })
const staged = z.object({
  files: z.array(
    z.object({ id, encoding: z.string().optional(), tables: z.record(z.string(), tableChoices).default({}) }),
  ),
  merges: z.array(z.tuple([name, name])).default([]),
  /** The headers of columns to keep as fields, unless they are known traits. */
  keepAsFields: z.array(name).default([]),
  /** Whether to use the answers given earlier for the same header, and to keep these. */
  remember: z.boolean().default(false),
})

async function stagedTables(session: Session, input: z.output<typeof staged>): Promise<FoundTable[]> {
  const recall = input.remember ? recallFrom(session.home) : undefined
  const sources: Source[] = []
  for (const { id, encoding, tables } of input.files)
    sources.push({ tables, recall, sheets: await session.staging.sheetsOf(id, encoding, session.progress) })
  return tablesIn(session.workspace.records.inputs, sources, session.progress, input.keepAsFields)
}

function importNow(session: Session, tables: readonly FoundTable[], merges?: readonly Merge[]): ImportResult {
  const { workspace, home, progress } = session
  const { change, ...result } = runImport(workspace, tables, {
    merges,
    progress,
    beforeChanging: () => backUpBeforeImport(home, workspace),
  })
  session.changed(change)
  return result
}

export const importCommands = {
  /** Lets a page refuse a file that is too large before loading it. */
  'import.checkSize': query(z.object({ name: z.string(), size: z.number() }), (_, given) =>
    at({ file: given.name }, () => checkLimit('fileMegabytes', given.size / 2 ** 20)),
  ),

  /** Parses a file and holds it for later previews. Held files that are not in `keep` are dropped. */
  'import.add': query(
    file.extend({ keep: z.array(id).default([]) }),
    (_, { keep, ...given }, { staging, progress }) => {
      staging.keepOnly(keep)
      return staging.add(given, progress)
    },
  ),
  'import.keep': action(z.object({ ids: z.array(id) }), ({ staging }, { ids }) => staging.keepOnly(ids)),
  'import.preview': query(staged, async (workspace, input, session) =>
    previewOf(workspace, await stagedTables(session, input), input.merges, session.progress),
  ),
  'import.apply': action(staged, async (session, input) => {
    const tables = await stagedTables(session, input)
    const result = importNow(session, tables, input.merges)
    if (input.remember) remember(session.home, tables)
    return result
  }),

  /** Imports in one step, and refuses whatever a preview would ask about. */
  'import.files': action(
    z.object({ traits: file, positions: file, candidates: file, rules: file }).partial(),
    async (session, files) => {
      const { progress } = session
      const sources: Source[] = []
      for (const expected of ['traits', 'positions', 'candidates', 'rules'] as const)
        if (files[expected]) sources.push({ expected, sheets: await readSheets(files[expected], { progress }) })
      return importNow(session, tablesIn(session.workspace.records.inputs, sources, progress))
    },
  ),
}
