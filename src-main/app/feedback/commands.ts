import { z } from 'zod'
import type { Id } from '../../domain/model'
import { matcher } from '../../domain/names/names'
import { tagOf } from '../../domain/names/namesakes'
import { labelAt } from '../../domain/names/positions'
import { Refusal } from '../../domain/refusal'
import { query, type ExportedFile } from '../core/command'
import { id, pageOf, pdfOptions, range } from '../core/schemas'
import { chosenPlan, planToExport } from '../fairness/chosen-plan'
import type { Session } from '../session/session'
import { AUDIENCES, pageFile, pagesZip, pageWriter, rowsOf, type PageSource } from './pages'

const approvalId = id.nullable().default(null)
const who = z.enum(AUDIENCES).default('everyone')
const chosen = z.object({ approvalId, withNegatives: z.boolean().default(false) })
const forPdf = chosen.extend(pdfOptions.shape)

const sourceOf = ({ workspace, words, progress }: Session, given: z.output<typeof chosen>): PageSource => ({
  plan: planToExport(workspace, given.approvalId),
  approval: given.approvalId === null ? undefined : workspace.records.get('approval', given.approvalId),
  withNegatives: given.withNegatives,
  words,
  progress,
})

function rowOf({ plan: { matrix } }: PageSource, candidateId: Id): number {
  const row = matrix.rowById.get(candidateId)
  if (row === undefined || matrix.inputs.erasedIds?.includes(candidateId)) throw new Refusal('error.gone')
  return row
}

export const feedbackCommands = {
  /** `pages` is how many a zip would hold, whatever the search. */
  'feedback.people': query(range.extend({ approvalId, who }), (workspace, { approvalId, who, ...slice }) => {
    const plan = chosenPlan(workspace, approvalId)
    const { candidates, positions } = plan.matrix.inputs
    const [rows, matches] = [rowsOf(plan, who), matcher(slice.search)]
    const found = rows.filter((row) => matches(candidates[row]!.name, candidates[row]!.externalId))
    const page = pageOf(found, slice, (row) => {
      const person = candidates[row]!
      const position = labelAt(positions, plan.columnOf[row]!)
      return { id: person.id, name: person.name, tag: tagOf(candidates, person), position }
    })
    return { ...page, pages: rows.length }
  }),

  'feedback.page': query(chosen.extend({ candidateId: id }), async (_, { candidateId, ...given }, session) => {
    const source = sourceOf(session, given)
    const write = await pageWriter(source)
    return { candidateId, ...(await write(rowOf(source, candidateId))).page }
  }),

  'feedback.export': query(forPdf.extend({ candidateId: id }), async (_, given, session): Promise<ExportedFile> => {
    const source = sourceOf(session, given)
    const [row, write] = [rowOf(source, given.candidateId), await pageWriter(source)]
    return pageFile(source, row, (await write(row)).page, { ...given, date: new Date().toISOString() })
  }),

  'feedback.exportAll': query(forPdf.extend({ who }), (_, given, session): Promise<ExportedFile> =>
    pagesZip(sourceOf(session, given), given.who, { ...given, date: new Date().toISOString() }),
  ),
}
