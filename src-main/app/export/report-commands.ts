import { z } from 'zod'
import { asDamagedOnError } from '../../storage/file/file-faults'
import { readApproved } from '../../storage/records/approvals'
import { query, type ExportedFile } from '../core/command'
import { safeFileName } from '../core/file-names'
import { id, pdfOptions } from '../core/schemas'

const reportOptions = pdfOptions.extend({
  weights: z.boolean().default(false),
  breakdowns: z.boolean().default(false),
  method: z.boolean().default(false),
  /** IDs in place of names. */
  anonymous: z.boolean().default(false),
})

export const reportCommands = {
  'report.plan': query(
    reportOptions.extend({ approvalId: id.nullable().default(null) }),
    async ({ plan, records, db, path }, { approvalId, ...options }, { words, progress }): Promise<ExportedFile> => {
      // Loaded on demand: the PDF library would double the time to start.
      const { planReport } = await import('../../report/plan-report')
      const approved = approvalId === null ? undefined : records.get('approval', approvalId)
      const approval = approved && { name: approved.name, date: approved.approvedAt }
      const date = approval?.date ?? new Date().toISOString()
      const pdf = await planReport(
        approved ? asDamagedOnError(path, () => readApproved(db, approved.id)) : plan,
        { ...options, date, approval },
        words,
        progress,
      )
      const name = options.anonymous || options.password ? words.t('report.title') : (approved ?? records.settings).name
      return { ...pdf, name: `${safeFileName(name)}.pdf` }
    },
  ),
}
