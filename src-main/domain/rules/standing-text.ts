import type { Message } from '@locales'
import { cellAt, isAppointable, type FitMatrix } from '../fit/matrix'
import type { Inputs, Rule } from '../model'
import { labelAt } from '../names/positions'
import type { PlanResult } from '../plan/plan'
import { factsAt, type Standing } from './check'
import { recordIn, sentenceOf } from './names'
import { passes } from './person'
import { areasOf } from './scope'

// Standings in words. Nothing here needs a planner, so it serves approved plans too.

/** The position or department that a standing is about. */
export function areaOf(
  { scope }: Rule,
  { column }: Standing,
  { positions }: Inputs,
): { readonly scope: 'all' | 'position' | 'department'; readonly place: string } {
  if (column === null) return { scope: 'all', place: '' }
  const { department } = positions[column]!
  return (scope === 'department' || scope === 'eachDepartment') && department !== ''
    ? { scope: 'department', place: department }
    : { scope: 'position', place: labelAt(positions, column)! }
}

/** Such as "884,000 of 900,000". */
export const standingText = ({ kind, limit }: Rule, { value }: Standing): Message => ({
  code: `rule.standing.${kind}`,
  params: { value, limit: limit ?? 0 },
})

function whyShort(matrix: FitMatrix, rule: Rule, { column, value }: Standing, isSettled: boolean): Message {
  const { positions } = matrix.inputs
  const area = areasOf(rule, positions).find((columns) => column === null || columns[0] === column)!
  const seats = area.reduce((sum, at) => sum + positions[at]!.seats, 0)
  const [limit, missing] = [rule.limit!, rule.limit! - value]
  if (seats < limit) return { code: 'rule.short.seats', params: { seats } }
  const able = [...matrix.profiles.keys()].filter(
    (row) => passes(rule, factsAt(matrix, row)) && area.some((at) => isAppointable(cellAt(matrix, row, at))),
  ).length
  if (able < limit) return { code: 'rule.short.people', params: { able, missing } }
  return { code: isSettled ? 'rule.short.elsewhere' : 'rule.short.unsettled', params: { missing } }
}

/** Why a rule is not met in an area, and what would mend it. Null where it is met. */
export function whyUnmet({ matrix, gap }: PlanResult, rule: Rule, standing: Standing): Message | null {
  if (standing.met) return null
  return rule.kind === 'atLeast' ? whyShort(matrix, rule, standing, gap !== null) : { code: 'rule.brokenByPins' }
}

/** For a standing that is not met. */
export function ruleWarning(plan: PlanResult, standing: Standing): Message {
  const { inputs } = plan.matrix
  const rule = recordIn(inputs.rules, standing.ruleId)!
  const params = {
    ...areaOf(rule, standing, inputs),
    rule: sentenceOf(rule, inputs),
    standing: standingText(rule, standing),
    why: whyUnmet(plan, rule, standing)!,
  }
  return { code: 'rule.warning', params }
}

/** A sentence for each area in which a rule is not met. */
export const ruleWarnings = (plan: PlanResult): Message[] =>
  plan.standings.flatMap((standing) => (standing.met ? [] : ruleWarning(plan, standing)))

/** What is known of a plan's quality, in plain words. */
export function statusText({ status, gap }: Pick<PlanResult, 'status' | 'gap'>): Message {
  if (status !== 'within') return { code: `rule.status.${status}` }
  if (gap === null) return { code: 'rule.status.unsettled' }
  return gap === 0 ? { code: 'rule.status.movesOpen' } : { code: 'rule.status.within', params: { points: gap / 100 } }
}
