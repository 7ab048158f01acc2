import type { Message } from '@locales'
import { z } from 'zod'
import { SEARCH_SECONDS } from '../../domain/constants'
import type { Plan } from '../../domain/plan/plan'
import { statusText } from '../../domain/rules/standing-text'
import { action } from '../core/command'
import { nothing, says } from '../core/schemas'
import type { SearchProgress } from './planning'

const LONGEST_SEARCH_SECONDS = 86_400

/** What is known of today's plan. */
export interface PlanState extends Pick<Plan, 'status' | 'gap'> {
  /** The plan is out of date, and cannot be approved or exported until its search ends or is stopped. */
  readonly updating: boolean
  readonly search: SearchProgress | null
  /** Team rules bear on the plan, so explanations come in the background and ties are not counted. */
  readonly underRules: boolean
  /** The status in plain words. */
  readonly text: Message
  /** Why the search was cut short, if it was. */
  readonly cutShort: Message | null
  /** How many areas do not meet their rule. `plan.ruleWarnings` tells them. */
  readonly unmet: number
}

export const cutShortText = ({ status, searched }: Plan): Message | null =>
  status === 'within' && searched ? { code: `rule.ended.${searched.ended}` } : null

export const planStateOf = (plan: Plan, search: SearchProgress | null): PlanState => ({
  status: plan.status,
  gap: plan.gap,
  updating: plan.updating !== undefined,
  search,
  underRules: plan.unconstrained !== undefined,
  text: plan.updating ? { code: 'rule.status.updating' } : statusText(plan),
  cutShort: cutShortText(plan),
  unmet: plan.updating ? 0 : plan.standings.filter(({ met }) => !met).length,
})

export const planSearchCommands = {
  /** Keeps the best plan so far. */
  'plan.stop': action(nothing, ({ planning }) => planning.stop()),

  /** For scripts. Every other command waits meanwhile, so a page follows the status instead. */
  'plan.wait': action(nothing, ({ planning }) => planning.settled()),

  /** Searches on from a plan whose status is `within`. */
  'plan.searchAgain': action(
    z.object({
      seconds: z.number(says('error.timeLimit')).positive().max(LONGEST_SEARCH_SECONDS).default(SEARCH_SECONDS),
    }),
    (session, { seconds }) => {
      const { workspace } = session
      const { plan } = workspace
      if (plan.status !== 'within' || plan.updating) return
      workspace.keepFound(null)
      session.planFollowed(plan)
      session.planning.follow(seconds)
    },
  ),
}
