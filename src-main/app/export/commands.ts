import { z } from 'zod'
import { query } from '../core/command'
import { exportFile, EXPORTS, FORMATS } from './spreadsheets'

export const exportCommands = {
  'export.table': query(
    z.object({ what: z.enum(EXPORTS), format: z.enum(FORMATS), withProtected: z.boolean().default(false) }),
    ({ plan }, { what, format, ...options }, { words, progress }) =>
      exportFile(plan, what, format, words, progress, options),
  ),
}
