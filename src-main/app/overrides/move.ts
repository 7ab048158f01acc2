import type { Message } from '@locales'
import { breakdowns } from '../../domain/fit/breakdown'
import type { Override } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import { labelAt } from '../../domain/names/positions'
import { alternativeBetween } from '../../domain/plan/alternatives'
import { rulesForbidding } from '../../domain/plan/constrained/alternatives'
import type { Plan } from '../../domain/plan/plan'
import { whatIf, type Asker } from '../../domain/plan/what-if'
import { sentenceOf } from '../../domain/rules/names'
import { plainEffects } from '../explain/effects'

export type Pair = Pick<Override, 'candidateId' | 'positionId'>

/** What pinning someone to another position would do. */
export interface MovePreview extends Pair {
  readonly position: string
  readonly fit: number
  /** `here`: they have this position already. `full`: pins hold all its seats. `pending`: a search is under way. */
  readonly state: 'here' | 'full' | 'pending' | 'known'
  /** The rules that the pin would go against. */
  readonly against: readonly Message[]
  /** Who would give up a seat in this position, and where they would go. */
  readonly displaced: readonly { readonly candidate: string; readonly to: string | null }[]
  /** How many others would move as well. */
  readonly others: number
  readonly effects: readonly Message[]
}

/** A move replaces the person's pin, and any rule-out from the new position. */
export const isReplacedBy = (pair: Pair, { kind, candidateId, positionId }: Override): boolean =>
  candidateId === pair.candidateId && (kind === 'pin' || positionId === pair.positionId)

/** It plans again as the edit will, since among equally good plans the prices may name another person to displace. */
export function previewMove(plan: Plan, pair: Pair, ask: Asker): MovePreview | null {
  const { matrix, columnOf, pins } = plan
  const { inputs } = matrix
  const [row, column] = [matrix.rowById.get(pair.candidateId), matrix.columnById.get(pair.positionId)]
  if (row === undefined || column === undefined) return null
  const { fit, ineligibleReasons } = breakdowns(matrix)(row, column)
  const blank = {
    ...pair,
    position: labelAt(inputs.positions, column)!,
    fit,
    against: [],
    displaced: [],
    others: 0,
    effects: [],
  }
  if (columnOf[row] === column) return { ...blank, state: 'here' }
  if ([...pins.values()].filter((held) => held === column).length >= inputs.positions[column]!.seats)
    return { ...blank, state: 'full' }

  const broken = plan.unconstrained ? rulesForbidding(plan, row, column) : []
  const against = [
    ...ineligibleReasons,
    ...broken.map((rule): Message => ({ code: 'board.breaks', params: { rule: sentenceOf(rule, inputs) } })),
  ]
  const pinned = (): typeof inputs => ({
    ...inputs,
    overrides: [
      ...inputs.overrides.filter((one) => !isReplacedBy(pair, one)),
      { ...pair, id: 0, kind: 'pin', reason: '' },
    ],
  })
  const after = ask(() => whatIf(plan, `move ${row} ${column}`, pinned, (next) => alternativeBetween(plan, next, row)))
  if (!after) return { ...blank, against, state: 'pending' }

  const displaced = after.steps
    .filter(({ from }) => from === column)
    .map((step) => ({
      candidate: distinctName(inputs.candidates, inputs.candidates[step.row]!),
      to: labelAt(inputs.positions, step.to),
    }))
  const others = after.steps.length - displaced.length - 1
  return { ...blank, state: 'known', against, displaced, others, effects: plainEffects(after) }
}
