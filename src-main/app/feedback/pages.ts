import type { Message, Translator } from '@locales'
import { feedbackOn, type Feedback } from '../../domain/feedback/feedback'
import { feedbackPage, type FeedbackPage, type PlanDate } from '../../domain/feedback/wording'
import type { Approval } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { tagOf } from '../../domain/names/namesakes'
import { UNPLACED, type PlanResult } from '../../domain/plan/plan'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import type { PdfOptions } from '../../report/document'
import { writeZip, type ZipEntry } from '../../spreadsheets/xlsx/write-zip'
import type { ExportedFile } from '../core/command'
import { safeFileName } from '../core/file-names'
import { planningAgain, steadyProgress } from '../fairness/plan-again'

export const AUDIENCES = ['everyone', 'appointed', 'others'] as const
export type Audience = (typeof AUDIENCES)[number]

/** The zip is built in memory, and a page takes about 20 kB. */
const MOST_PAGES = 10_000

export interface PageSource {
  readonly plan: PlanResult
  /** Undefined for today's plan. */
  readonly approval?: Approval
  readonly withNegatives: boolean
  readonly words: Translator
  readonly progress: Progress
}

/** People who have been erased from an approved plan get no page. */
export function rowsOf({ matrix: { inputs }, columnOf }: PlanResult, who: Audience): number[] {
  const erased = new Set(inputs.erasedIds)
  const isWanted = (row: number): boolean =>
    who === 'everyone' || (who === 'appointed') === (columnOf[row] !== UNPLACED)
  return [...columnOf.keys()].filter((row) => isWanted(row) && !erased.has(inputs.candidates[row]!.id))
}

type Writer = (row: number) => Promise<{ feedback: Feedback; page: FeedbackPage }>

export async function pageWriter({ plan, approval, withNegatives, words, progress }: PageSource): Promise<Writer> {
  const feedbackFor = feedbackOn(plan, withNegatives, await planningAgain(plan, progress))
  const when: PlanDate = { date: approval?.approvedAt ?? new Date().toISOString(), approved: approval !== undefined }
  return async (row) => {
    const feedback = await feedbackFor(row)
    return { feedback, page: feedbackPage(feedback, when, words) }
  }
}

/** Names a person's file. No two names are alike, even to a file system that ignores case and Unicode form. */
function fileNamer({ matrix: { inputs } }: PlanResult): (row: number) => string {
  const taken = new Set<string>()
  return (row) => {
    const person = inputs.candidates[row]!
    const tag = tagOf(inputs.candidates, person)
    const wanted = safeFileName(tag ? `${person.name} (${tag})` : person.name)
    let name = wanted
    for (let number = 2; taken.has(nameKey(name)); number++) name = `${wanted} ${number}`
    taken.add(nameKey(name))
    return `${name}.pdf`
  }
}

export async function pageFile(
  { plan, words }: PageSource,
  row: number,
  page: FeedbackPage,
  options: PdfOptions,
): Promise<ExportedFile> {
  // Loaded on demand: the PDF library would double the time to start.
  const { feedbackReport } = await import('../../report/feedback-report')
  const name = options.password ? `${words.t('feedback.fileName')}.pdf` : fileNamer(plan)(row)
  return { ...(await feedbackReport(page, options, words)), name }
}

/** A PDF for each person. Cancelling leaves nothing. */
export async function pagesZip(
  source: PageSource,
  who: Audience,
  options: PdfOptions,
): Promise<ExportedFile & { readonly pages: number }> {
  const { plan, words } = source
  const rows = rowsOf(plan, who)
  if (rows.length === 0) throw new Refusal('feedback.nobody')
  if (rows.length > MOST_PAGES) throw new Refusal('feedback.tooMany', { limit: MOST_PAGES, count: rows.length })
  const { outer, inner } = steadyProgress(source.progress)
  const [write, nameOf] = [await pageWriter({ ...source, progress: inner }), fileNamer(plan)]
  const entries: ZipEntry[] = []
  const warnings = new Map<string, Message>()
  for (const row of rows) {
    outer('progress.feedback', entries.length / rows.length)
    const pdf = await pageFile(source, row, (await write(row)).page, options)
    entries.push([nameOf(row), [pdf.bytes]])
    for (const warning of pdf.warnings) warnings.set(JSON.stringify(warning), warning)
  }
  if (options.password) warnings.set('names', { code: 'feedback.zipNames' })
  const name = `${words.t('feedback.fileName')}.zip`
  return { name, bytes: writeZip(entries), warnings: [...warnings.values()], pages: rows.length }
}
