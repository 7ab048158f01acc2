import type { Message } from '@locales'
import type { Id, Rule } from '../../domain/model'
import type { Move } from '../../domain/plan/moves'
import type { PlanResult } from '../../domain/plan/plan'
import type { Standing } from '../../domain/rules/check'
import { namesIn, sentenceOf } from '../../domain/rules/names'
import { namesPeople } from '../../domain/rules/shape'
import { areaOf, standingText, whyUnmet } from '../../domain/rules/standing-text'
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

export function ruleRow(session: Session, rule: Rule, withCost: boolean): RuleRow {
  const { plan } = session.workspace
  const { inputs } = plan.matrix
  const areas = areaRows(plan, rule)
  return {
    ...rule,
    sentence: sentenceOf(rule, inputs),
    namedPeople: rule.people.map((id) => ({ id, name: namesIn(inputs).name('candidate', id) })),
    areas,
    met: rule.on ? areas.every(({ met }) => met) : null,
    binds: null,
    cost: null,
    pending: withCost && false,
  }
}
