import type { Translator } from '@locales'
import type { Candidate } from '../../domain/model'
import { UNPLACED, type Plan, type PlanResult } from '../../domain/plan/plan'
import { ifKnown } from '../../domain/plan/what-if'
import type { Progress } from '../../domain/progress'
import { naming } from '../../report/context'
import type { Pdf } from '../../report/document'
import type { ReportOptions } from '../../report/plan-report'
import type { Answer } from '../../report/reasons-section'
import { pairAnswer } from '../explain/pair-answer'
import { QUESTION_SECONDS } from '../plan/questions'
import { answered } from '../plan/search'

/** The only place where the PDF asks the planner anything. The answers are those of the plan's side panel. */
async function answersOf(
  plan: Plan,
  { anonymous, backups }: ReportOptions,
  words: Translator,
  progress: Progress,
): Promise<Map<number, Answer>> {
  const people = naming(plan.matrix.inputs.candidates, anonymous, words)
  const nameOf = (_: unknown, candidate: Candidate): string => people.full(candidate)
  const answers = new Map<number, Answer>()
  for (const [row, column] of plan.columnOf.entries()) {
    if (column === UNPLACED) continue
    progress('progress.weighing', answers.size / plan.appointments.size)
    // Under team rules each answer is a search, which only the backups are worth.
    const { firmness, backup } = backups
      ? await answered(() => pairAnswer(plan, row, column, nameOf), { timeLimitSeconds: QUESTION_SECONDS })
      : pairAnswer(plan, row, column, nameOf, ifKnown)
    answers.set(row, { firmness, backup })
  }
  return answers
}

/** An approved plan is only data, and cannot be asked what would happen otherwise. */
const canBeAsked = (plan: PlanResult): plan is Plan => 'alternatives' in plan

export async function planPdf(
  plan: PlanResult,
  options: ReportOptions,
  words: Translator,
  progress: Progress,
): Promise<Pdf> {
  // Loaded on demand: the PDF library would double the time to start.
  const { planReport } = await import('../../report/plan-report')
  const wanted = options.reasons || options.backups
  const answers = wanted && canBeAsked(plan) ? await answersOf(plan, options, words, progress) : undefined
  return planReport(plan, { ...options, answers }, words, progress)
}
