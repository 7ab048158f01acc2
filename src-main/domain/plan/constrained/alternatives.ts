import type { Inputs, Override, Rule } from '../../model'
import { judge, rulesAgainst } from '../../rules/check'
import { constraintsIn } from '../../rules/person'
import { alternativeBetween, type Alternative, type Alternatives } from '../alternatives'
import { UNPLACED, type Plan } from '../plan'
import { whatIf } from '../what-if'

const otherPins = ({ pins }: Plan, row: number): Map<number, number> =>
  new Map([...pins].filter(([pinned]) => pinned !== row))

/** The rules that this appointment breaks in every plan, given everyone else's pins. */
export function rulesForbidding(plan: Plan, row: number, column: number): readonly Rule[] {
  const pins = otherPins(plan, row)
  const columnOf = plan.columnOf.map((_, other) => pins.get(other) ?? UNPLACED)
  return rulesAgainst({ matrix: plan.matrix, pins, columnOf }, row, column)
}

/** The inputs with the person's own pin lifted, and an override of this kind in each of the columns. */
function overriding({ matrix: { inputs } }: Plan, row: number, kind: Override['kind'], columns: number[]): Inputs {
  const candidateId = inputs.candidates[row]!.id
  const kept = inputs.overrides.filter((one) => one.kind !== 'pin' || one.candidateId !== candidateId)
  const added = columns.map((at) => ({ id: 0, kind, candidateId, positionId: inputs.positions[at]!.id, reason: '' }))
  return { ...inputs, overrides: [...kept, ...added] }
}

/** Each answer is a plan of its own under the rules, so asking may throw `Unanswered`. */
export function alternativesUnderRules(plan: Plan): Alternatives {
  const { matrix, columnOf } = plan
  const { positions, rules } = matrix.inputs

  /** The best plan that ignores the rules is the answer if it happens to keep them. */
  function ifItKeepsRules(row: number, ask: (fromPrices: Alternatives) => Alternative): Alternative | undefined {
    if (plan.status !== 'proved') return undefined
    const alternative = ask(plan.unconstrained!.alternatives)
    const changed = columnOf.slice()
    for (const step of alternative.steps) changed[step.row] = step.to
    const { broken, shortfall } = judge({ matrix, columnOf: changed, pins: otherPins(plan, row) }, constraintsIn(rules))
    return broken.length === 0 && shortfall === 0 ? alternative : undefined
  }

  const searched = (row: number, kind: Override['kind'], columns: number[]): Alternative =>
    whatIf(
      plan,
      `${kind} ${row} ${columns.join()}`,
      () => overriding(plan, row, kind, columns),
      (after) => alternativeBetween(plan, after, row),
    )

  return {
    placing(row, column) {
      const isLeaving = column === UNPLACED
      const pinnedThere = [...otherPins(plan, row).values()].filter((held) => held === column).length
      if (!isLeaving && (pinnedThere >= positions[column]!.seats || rulesForbidding(plan, row, column).length > 0))
        return null
      return (
        ifItKeepsRules(row, (fromPrices) => fromPrices.placing(row, column)!) ??
        (isLeaving ? searched(row, 'rule-out', [...positions.keys()]) : searched(row, 'pin', [column]))
      )
    },
    removing: (row) =>
      ifItKeepsRules(row, (fromPrices) => fromPrices.removing(row)) ?? searched(row, 'rule-out', [columnOf[row]!]),
  }
}
