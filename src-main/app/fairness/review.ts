import type { Translator } from '@locales'
import { causesOf, type Cause } from '../../domain/fairness/causes'
import { checkFairness, STAGES, type FairnessCheck, type Scope } from '../../domain/fairness/check'
import { fairnessText, type FairnessText } from '../../domain/fairness/wording'
import type { Field, Id, Inputs } from '../../domain/model'
import { nameKey, someOf } from '../../domain/names/names'
import type { PlanResult } from '../../domain/plan/plan'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import { hasConstraints } from '../../domain/rules/person'
import { planningAgain, steadyProgress } from './plan-again'

export interface Review {
  readonly check: FairnessCheck
  readonly causes: readonly Cause[]
  readonly text: FairnessText
}

/** The check, with what lies behind each flag. That takes some planning again. */
export async function review(plan: PlanResult, scope: Scope, words: Translator, progress: Progress): Promise<Review> {
  const check = checkFairness(plan, scope)
  const flagged = STAGES.some((stage) => check[stage].groups.some((group) => group.flagged))
  const { outer, inner } = steadyProgress(progress)
  const planAgain = flagged ? await planningAgain(plan, inner) : null
  const causes = planAgain ? await causesOf(plan, check, planAgain, outer) : []
  const text = fairnessText(plan, check, causes, words)
  const whyNoCauses = hasConstraints(plan.matrix.inputs) ? 'fairness.note.teamRules' : 'fairness.note.noCauses'
  const notes = flagged && !planAgain ? [...text.notes, words.t(whyNoCauses)] : text.notes
  return { check, causes, text: { ...text, notes } }
}

/** The whole plan's check by each field, for the PDF. */
export async function reviewsBy(
  plan: PlanResult,
  fields: readonly Field[],
  words: Translator,
  progress: Progress,
): Promise<FairnessText[]> {
  const texts: FairnessText[] = []
  for (const field of new Set(fields)) texts.push((await review(plan, { field, column: null }, words, progress)).text)
  return texts
}

export function fieldWithId({ fields }: Inputs, fieldId: Id): Field {
  const field = fields.find(({ id }) => id === fieldId)
  if (!field) throw new Refusal('error.gone')
  return field
}

export function fieldCalled({ fields }: Inputs, name: string): Field {
  const field = fields.find((one) => nameKey(one.name) === nameKey(name))
  if (field) return field
  throw new Refusal('fairness.noField', { name, count: fields.length, fields: someOf(fields.map((one) => one.name)) })
}
