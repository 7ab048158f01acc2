import type { Message } from '@locales'
import { cellAt } from '../fit/matrix'
import type { Step } from '../plan/alternatives'
import { UNPLACED, type Plan } from '../plan/plan'
import { judge } from '../rules/check'
import { sentenceOf } from '../rules/names'
import { constraintsIn } from '../rules/person'

/**
 * Someone with no seat may fit better than whoever has it, and the figures alone do not say why. This names the rule
 * against the obvious move: taking a free seat, or that of the weakest holder who is not pinned.
 */
export function ruleInTheWay(plan: Plan, { row, from, to }: Step, nameAt: (row: number) => string): Message[] {
  if (!plan.unconstrained || from !== UNPLACED || to === UNPLACED) return []
  const { matrix, pins, columnOf } = plan
  const { inputs } = matrix
  const fitOf = (one: number): number => cellAt(matrix, one, to)
  const holders = [...columnOf.keys()].filter((other) => columnOf[other] === to)
  const isFull = holders.length >= inputs.positions[to]!.seats
  const [weakest] = isFull ? holders.filter((other) => !pins.has(other)).sort((a, b) => fitOf(a) - fitOf(b)) : []
  if (isFull && (weakest === undefined || fitOf(weakest) >= fitOf(row))) return []

  const changed = columnOf.with(row, to)
  if (weakest !== undefined) changed[weakest] = UNPLACED
  const rule = constraintsIn(inputs.rules).find((one) => {
    const { broken, shortfall } = judge({ matrix, pins, columnOf: changed }, [one])
    return broken.length > 0 || shortfall > judge(plan, [one]).shortfall
  })
  if (!rule) return []
  const params = { candidate: nameAt(row), rule: sentenceOf(rule, inputs) }
  return [
    weakest === undefined
      ? { code: 'pair.ruleAgainstAdding', params }
      : { code: 'pair.ruleAgainstSwap', params: { ...params, other: nameAt(weakest) } },
  ]
}
