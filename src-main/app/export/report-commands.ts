import { z } from 'zod'
import { query, type ExportedFile } from '../core/command'
import { safeFileName } from '../core/file-names'
import { id, pdfOptions } from '../core/schemas'
import { chosenPlan } from '../fairness/chosen-plan'
import { fieldWithId, reviewsBy } from '../fairness/review'

const reportOptions = pdfOptions.extend({
  weights: z.boolean().default(false),
  breakdowns: z.boolean().default(false),
  method: z.boolean().default(false),
  /** The fields to check the plan's fairness by, in an appendix. */
  fairnessBy: z.array(id).default([]),
  /** IDs in place of names. */
  anonymous: z.boolean().default(false),
})

export const reportCommands = {
  'report.plan': query(
    reportOptions.extend({ approvalId: id.nullable().default(null) }),
    async (workspace, { approvalId, fairnessBy, ...options }, { words, progress }): Promise<ExportedFile> => {
      // Loaded on demand: the PDF library would double the time to start.
      const { planReport } = await import('../../report/plan-report')
      const [{ records }, plan] = [workspace, chosenPlan(workspace, approvalId)]
      const fields = fairnessBy.map((fieldId) => fieldWithId(plan.matrix.inputs, fieldId))
      const fairness = await reviewsBy(plan, fields, words, progress)
      const approved = approvalId === null ? undefined : records.get('approval', approvalId)
      const approval = approved && { name: approved.name, date: approved.approvedAt }
      const date = approval?.date ?? new Date().toISOString()
      const pdf = await planReport(plan, { ...options, date, approval, fairness }, words, progress)
      const name = options.anonymous || options.password ? words.t('report.title') : (approved ?? records.settings).name
      return { ...pdf, name: `${safeFileName(name)}.pdf` }
    },
  ),
}
