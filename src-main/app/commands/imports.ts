import { z } from 'zod'
import { readFiles } from '../../spreadsheets/read'
import { backUpBeforeImport } from '../backing-up'
import { edit } from '../command'
import { applyImport } from '../importing/apply'
import { bytes } from '../schemas'

const file = z.object({ name: z.string(), bytes })

export const importCommands = {
  'import.files': edit(
    z.object({ traits: file, positions: file, candidates: file }).partial(),
    (draft, files, session) => {
      backUpBeforeImport(session.home, session.workspace)
      return { code: 'did.import', result: applyImport(draft, readFiles(files)) }
    },
  ),
}
