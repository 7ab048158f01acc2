import { cellAt, isAppointable } from '../fit/matrix'
import type { Rule } from '../model'
import { UNPLACED, type Plan } from '../plan/plan'
import { sumAgainst } from '../rules/decimal'
import { sentenceOf } from '../rules/names'
import { amountOf } from '../rules/person'
import { areasOf, covers } from '../rules/scope'
import type { Idea } from './remedies'

/** The limit that makes room for one more person in a position. For a total, that is the cheapest who has no seat. */
function raisedLimit({ matrix, columnOf, standings }: Plan, rule: Rule, column: number): number | undefined {
  const { candidates, positions } = matrix.inputs
  const area = areasOf(rule, positions).find((columns) => columns.includes(column))
  const standing = area && standings.find((one) => one.ruleId === rule.id && (one.column ?? area[0]) === area[0])
  if (!standing) return undefined
  if (rule.kind === 'atMost') return standing.value + 1
  const cheapest = candidates.reduce((least, person, row) => {
    const isWaiting = columnOf[row] === UNPLACED && isAppointable(cellAt(matrix, row, column))
    return isWaiting ? Math.min(least, amountOf(rule, person) ?? least) : least
  }, Infinity)
  return cheapest === Infinity ? undefined : sumAgainst([standing.value, cheapest], 0).sum
}

/** Changes to the team rules that might fill a seat, those that cover its position first. */
export function ruleIdeas(plan: Plan, column: number): Idea[] {
  const { inputs } = plan.matrix
  const isHere = (rule: Rule): boolean => covers(rule, inputs.positions[column]!)
  return inputs.rules
    .filter(({ on }) => on)
    .sort((a, b) => Number(isHere(b)) - Number(isHere(a)) || Number(b.limit !== null) - Number(a.limit !== null))
    .flatMap((rule): Idea[] => {
      const params = { rule: sentenceOf(rule, inputs) }
      const off: Idea = { what: { code: 'remedy.ruleOff', params }, patch: { rule: { ...rule, on: false } } }
      const limit = rule.kind === 'atMost' || rule.kind === 'total' ? raisedLimit(plan, rule, column) : undefined
      if (limit === undefined || limit <= rule.limit!) return [off]
      return [
        { what: { code: 'remedy.ruleLimit', params: { ...params, limit } }, patch: { rule: { ...rule, limit } } },
        off,
      ]
    })
}
