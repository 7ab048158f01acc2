import { z } from 'zod'
import { query } from '../core/command'
import { exportFile, EXPORTS, FORMATS } from './spreadsheets'

export const exportCommands = {
  'export.table': query(
    z.object({ what: z.enum(EXPORTS), format: z.enum(FORMATS), withProtected: z.boolean().default(false) }),
    (workspace, { what, format, ...options }, { words, progress }) =>
      exportFile(what === 'template' ? workspace.plan : workspace.currentPlan, what, format, words, progress, options),
  ),
}
