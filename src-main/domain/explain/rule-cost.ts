import type { Rule } from '../model'
import { alternativeBetween, type Alternative } from '../plan/alternatives'
import type { Plan } from '../plan/plan'
import { whatIf } from '../plan/what-if'
import type { Progress } from '../progress'

/** The best plan without this rule. Its shortfall counts the other rules only. */
export function withoutRule(plan: Plan, rule: Rule, progress?: Progress): Alternative {
  const { inputs } = plan.matrix
  const others = (): typeof inputs => ({ ...inputs, rules: inputs.rules.filter(({ id }) => id !== rule.id) })
  return whatIf(plan, `without rule ${rule.id}`, others, (after) => alternativeBetween(plan, after), progress)
}
