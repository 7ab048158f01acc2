import { z } from 'zod'
import { query } from '../core/command'
import { exportFile, EXPORTS, FORMATS } from './spreadsheets'

export const exportCommands = {
  'export.table': query(
    z.object({ what: z.enum(EXPORTS), format: z.enum(FORMATS), withProtected: z.boolean().default(false) }),
    (workspace, { what, format, ...options }, { words, progress }) =>
      exportFile(
        what === 'plan' || what === 'matrix' ? workspace.currentPlan : workspace.plan,
        what,
        format,
        words,
        progress,
        options,
      ),
  ),
}
