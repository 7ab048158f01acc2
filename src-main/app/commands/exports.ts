import { z } from 'zod'
import { query } from '../command'
import { exportFile, EXPORTS, FORMATS } from '../exporting'

export const exportCommands = {
  'export.table': query(
    z.object({ what: z.enum(EXPORTS), format: z.enum(FORMATS) }),
    ({ plan }, { what, format }, { words, progress }) => exportFile(plan, what, format, words, progress),
  ),
}
