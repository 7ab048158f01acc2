import { z } from 'zod'
import { query, type ExportedFile } from '../command'
import { safeFileName } from '../file-names'

export const reportOptions = z.object({
  paper: z.enum(['A4', 'LETTER']).default('A4'),
  weights: z.boolean().default(false),
  breakdowns: z.boolean().default(false),
  method: z.boolean().default(false),
  /** IDs in place of names. */
  anonymous: z.boolean().default(false),
})

export const reportCommands = {
  'report.plan': query(
    reportOptions,
    async ({ plan, records }, options, { words, progress }): Promise<ExportedFile> => {
      // Loaded on demand: the PDF library would double the time to start.
      const { planReport } = await import('../../report/plan-report')
      const pdf = await planReport(plan, { ...options, date: new Date().toISOString() }, words, progress)
      return { ...pdf, name: `${safeFileName(records.settings.name)}.pdf` }
    },
  ),
}
