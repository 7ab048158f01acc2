import type { Message } from '@locales'
import { withoutRule } from '../../domain/explain/rule-cost'
import type { Id, Rule } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import { labelAt } from '../../domain/names/positions'
import { alternativeOf, type Alternative } from '../../domain/plan/alternatives'
import type { Move } from '../../domain/plan/moves'
import type { PlanResult } from '../../domain/plan/plan'
import { ifKnown } from '../../domain/plan/what-if'
import type { Standing } from '../../domain/rules/check'
import { namesIn, sentenceOf } from '../../domain/rules/names'
import { namesPeople } from '../../domain/rules/shape'
import { areaOf, standingText, whyUnmet } from '../../domain/rules/standing-text'
import { plainEffects } from '../explain/effects'
import type { Session } from '../session/session'

/** How a rule stands in the whole plan, or in one position or department. */
export interface AreaRow extends Pick<Standing, 'value' | 'met' | 'byPins'> {
  readonly scope: 'all' | 'position' | 'department'
  /** Empty for the whole plan. */
  readonly place: string
  /** Such as "884,000 of 900,000". */
  readonly text: Message
  /** Why it is not met, and what would mend it. */
  readonly why: Message | null
}

/** What the plan would gain without a rule. Points are in the units of a fit. */
export interface RuleCost {
  /** In total fit. */
  readonly cost: number
  readonly scoreCost: number
  readonly seats: number
  /** False if time ran out, in this search or the plan's own. */
  readonly exact: boolean
  readonly effects: readonly Message[]
  readonly moves: readonly Move[]
}

export interface RuleRow extends Rule {
  readonly sentence: Message
  readonly namedPeople: readonly { readonly id: Id; readonly name: string }[]
  /** Empty while the rule is off. For `apart` and `together`, only the areas that hold one of the people. */
  readonly areas: readonly AreaRow[]
  /** Null while the rule is off or the plan is updating. */
  readonly met: boolean | null
  /** Whether the plan would be better without it. Null until that is known, which may take its cost. */
  readonly binds: boolean | null
  readonly cost: RuleCost | null
  /** The cost was asked for and is being worked out. */
  readonly pending: boolean
}

export const areaRows = (plan: PlanResult, rule: Rule): AreaRow[] =>
  plan.standings
    .filter(({ ruleId, value }) => ruleId === rule.id && (value > 0 || !namesPeople(rule.kind)))
    .map((standing) => ({
      ...areaOf(rule, standing, plan.matrix.inputs),
      value: standing.value,
      met: standing.met,
      byPins: standing.byPins,
      text: standingText(rule, standing),
      why: whyUnmet(plan, rule, standing),
    }))

function asCost({ matrix }: PlanResult, freed: Alternative): RuleCost {
  const { candidates, positions } = matrix.inputs
  const { steps, loss, scoreLoss, seatsLost, exact } = freed
  return {
    cost: 0 - loss,
    scoreCost: 0 - scoreLoss,
    seats: 0 - seatsLost,
    exact,
    effects: steps.length === 0 && exact ? [{ code: 'rule.cost.nothing' }] : plainEffects(freed),
    moves: steps.map(({ row, from, to }) => ({
      candidateId: candidates[row]!.id,
      candidate: distinctName(candidates, candidates[row]!),
      from: labelAt(positions, from),
      to: labelAt(positions, to),
    })),
  }
}

/** The best plan without a rule: null if it is not asked for and not known, and undefined while it is searched for. */
function freedOf(
  { workspace: { plan }, planning, progress }: Session,
  rule: Rule,
  isAsked: boolean,
): Alternative | null | undefined {
  if (!rule.on) return null
  // A plan that is best with no constraints is best with fewer. But a rule that stops someone has shaped the matrix.
  const stopsSomeone = plan.matrix.profiles.some(({ stoppedBy }) => stoppedBy?.includes(rule.id))
  if (plan.status === 'proved' && !stopsSomeone) return alternativeOf(plan.objective, [])
  if (isAsked) return planning.ask(() => withoutRule(plan, rule, progress))
  return (plan.unconstrained && ifKnown(() => withoutRule(plan, rule))) ?? null
}

export function ruleRow(session: Session, rule: Rule, withCost: boolean): RuleRow {
  const { plan } = session.workspace
  const { inputs } = plan.matrix
  const areas = areaRows(plan, rule)
  const freed = freedOf(session, rule, withCost)
  return {
    ...rule,
    sentence: sentenceOf(rule, inputs),
    namedPeople: rule.people.map((id) => ({ id, name: namesIn(inputs).name('candidate', id) })),
    areas,
    met: rule.on && !plan.updating ? areas.every(({ met }) => met) : null,
    binds: freed?.exact ? freed.verdict === 'better' : null,
    cost: freed ? asCost(plan, freed) : null,
    pending: freed === undefined,
  }
}
