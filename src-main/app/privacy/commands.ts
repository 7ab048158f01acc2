import type { Message } from '@locales'
import { z } from 'zod'
import { dossierAsJson } from '../../domain/privacy/dossier'
import { erase } from '../../storage/privacy/erase'
import { formerPeople, findPerson } from '../../storage/privacy/find-person'
import { action, query, type ExportedFile } from '../core/command'
import { dossierOf } from './dossier'
import { safeFileName } from '../core/file-names'
import { id, nothing, pdfOptions, says } from '../core/schemas'

export const privacyCommands = {
  'privacy.formerPeople': query(nothing, (workspace, _, { home, progress }) => formerPeople(home, workspace, progress)),

  'privacy.export': query(
    pdfOptions
      .extend({ candidateId: id, format: z.enum(['pdf', 'json']) })
      .refine(({ format, password }) => format === 'pdf' || password === undefined, says('password.onlyPdf')),
    async (workspace, { candidateId, format, ...options }, { home, words, progress }): Promise<ExportedFile> => {
      const dossier = dossierOf(workspace, findPerson(home, workspace, candidateId, progress), words, progress)
      // A password does not hide a file's name.
      const name = `${safeFileName(options.password ? words.t('password.personFile') : dossier.name)}.${format}`
      const warnings: Message[] = dossier.mentions.length > 0 ? [{ code: 'privacy.mentionsOthers' }] : []
      if (format === 'json')
        return { name, warnings, bytes: Buffer.from(`${JSON.stringify(dossierAsJson(dossier), null, 2)}\n`) }
      // Loaded on demand: the PDF library would double the time to start.
      const pdf = await (await import('../../report/person-report')).personReport(dossier, words, options)
      return { name, bytes: pdf.bytes, warnings: [...warnings, ...pdf.warnings] }
    },
  ),

  'privacy.erase': action(z.object({ candidateId: id }), (session, { candidateId }) => {
    const { home, workspace, progress, words } = session
    const standIn = (number: number): string => words.t('privacy.standIn', { number: String(number) })
    const erased = erase(home, workspace, candidateId, standIn, progress)
    // Both may still hold the person in memory.
    session.forgetLastChange()
    session.staging.keepOnly([])
    return erased
  }),
}
