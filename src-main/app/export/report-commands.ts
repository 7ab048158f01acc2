import { z } from 'zod'
import { logoImage } from '../../report/logo'
import { query, type ExportedFile } from '../core/command'
import { safeFileName } from '../core/file-names'
import { id, nothing, pdfOptions } from '../core/schemas'
import { pdfSettings, readPdfSettings, writePdfSettings } from './pdf-settings'
import { planPdf } from './plan-pdf'
import { planToExport } from '../fairness/chosen-plan'
import { fieldWithId, reviewsBy } from '../fairness/review'

const reportOptions = pdfOptions.extend({
  ...pdfSettings.shape,
  reasons: z.boolean().default(false),
  backups: z.boolean().default(false),
  weights: z.boolean().default(false),
  breakdowns: z.boolean().default(false),
  method: z.boolean().default(false),
  /** The fields to check the plan's fairness by, in an appendix. */
  fairnessBy: z.array(id).default([]),
  /** IDs in place of names. */
  anonymous: z.boolean().default(false),
})

const logoBytes = (base64: string): Uint8Array | undefined => (base64 ? Buffer.from(base64, 'base64') : undefined)

export const reportCommands = {
  'report.plan': query(
    reportOptions.extend({ approvalId: id.nullable().default(null) }),
    async (workspace, { approvalId, fairnessBy, logo, ...given }, { words, progress }): Promise<ExportedFile> => {
      const [{ records }, plan] = [workspace, planToExport(workspace, approvalId)]
      const fields = fairnessBy.map((fieldId) => fieldWithId(plan.matrix.inputs, fieldId))
      const fairness = await reviewsBy(plan, fields, words, progress)
      const approved = approvalId === null ? undefined : records.get('approval', approvalId)
      const approval = approved && { name: approved.name, date: approved.approvedAt }
      const date = approval?.date ?? new Date().toISOString()
      const pdf = await planPdf(plan, { ...given, logo: logoBytes(logo), date, approval, fairness }, words, progress)
      const name = given.anonymous || given.password ? words.t('report.title') : (approved ?? records.settings).name
      return { ...pdf, name: `${safeFileName(name)}.pdf` }
    },
  ),

  'report.settings': query(nothing, (_workspace, _input, { home }) => readPdfSettings(home)),

  /** A query, as no screen shows these settings but the dialog that changes them. */
  'report.remember': query(pdfSettings, (_, settings, { home }) => {
    if (settings.logo) logoImage(logoBytes(settings.logo)!)
    writePdfSettings(home, settings)
  }),
}
