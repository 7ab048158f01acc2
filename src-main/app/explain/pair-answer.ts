import type { Message } from '@locales'
import { breakdowns, type Breakdown } from '../../domain/fit/breakdown'
import { withPairReversed, type Alternative } from '../../domain/plan/alternatives'
import { bestRows } from '../../domain/explain/best-rows'
import { backupOf, firmnessOf, type Firmness } from '../../domain/explain/firmness'
import { overrideCost } from '../../domain/explain/override-cost'
import { cellAt, fitIn, isAppointable } from '../../domain/fit/matrix'
import { limitsMoves, type Id, type Override } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import type { Move } from '../../domain/plan/moves'
import type { Plan } from '../../domain/plan/plan'

const RIVALS = 3

type NameOf = typeof distinctName

/** An alternative plan, with names. */
export interface Outcome extends Pick<Alternative, 'loss' | 'seatsLost'> {
  /** What it would do to the plan, in sentences. */
  readonly effects: readonly Message[]
  readonly moves: readonly Move[]
}

/** Why this person, or why not. */
export interface PairAnswer extends Omit<Breakdown, 'ineligibleReasons'> {
  /** Why the pair is not eligible. */
  readonly bars: readonly Message[]
  readonly candidateId: Id
  readonly positionId: Id
  readonly candidate: string
  readonly externalId: string
  readonly position: string
  readonly appointed: boolean
  /** Where the person is in today's plan. */
  readonly placedIn: string | null
  readonly firmness: Firmness | null
  readonly backup: string | null
  /** The best plan in which this pair is the other way round. */
  readonly outcome: Outcome | null
  readonly override: (Override & { readonly cost: number | null }) | null
}

export interface Rival {
  readonly candidateId: Id
  readonly candidate: string
  readonly fit: number
  readonly placedIn: string | null
  readonly outcome: Outcome
}

function effectsOf(
  { loss, seatsLost, mustFillLost, verdict }: Alternative,
  plan: Plan,
  movesPinned: boolean,
): Message[] {
  if (verdict === 'tie' && loss === 0 && seatsLost === 0 && !movesPinned) return [{ code: 'outcome.tie' }]
  const code = loss > 0 ? 'outcome.falls' : loss < 0 ? 'outcome.rises' : 'outcome.same'
  const effects: Message[] = [{ code, params: { points: Math.abs(loss) / 100 } }]
  if (mustFillLost > 0) effects.push({ code: 'outcome.mustFill' })
  else if (seatsLost !== 0) effects.push({ code: seatsLost > 0 ? 'outcome.seatLost' : 'outcome.seatGained' })
  if (movesPinned) effects.push({ code: 'outcome.pinned' })
  else if (loss <= 0 && verdict === 'worse' && mustFillLost === 0 && limitsMoves(plan.matrix.inputs))
    effects.push({ code: 'outcome.kept' })
  return effects
}

function outcomeOf(plan: Plan, alternative: Alternative, nameOf: NameOf): Outcome {
  const { steps, loss, seatsLost } = alternative
  const { matrix, pins } = plan
  const { candidates, positions } = matrix.inputs
  const moves = steps.map(({ row, from, to }) => ({
    candidateId: candidates[row]!.id,
    candidate: nameOf(candidates, candidates[row]!),
    from: positions[from]?.name ?? null,
    to: positions[to]?.name ?? null,
  }))
  return { loss, seatsLost, moves, effects: effectsOf(alternative, plan, pins.has(steps[0]!.row)) }
}

export function pairAnswer(
  plan: Plan,
  row: number,
  column: number,
  nameOf: NameOf = (_, { name }) => name,
): PairAnswer {
  const { candidates, positions, overrides } = plan.matrix.inputs
  const [candidate, position] = [candidates[row]!, positions[column]!]
  const appointed = plan.columnOf[row] === column
  const override = overrides.find((one) => one.candidateId === candidate.id && one.positionId === position.id)
  const alternative = withPairReversed(plan, row, column)
  const backup = appointed ? backupOf(plan, row) : null
  const { ineligibleReasons, ...breakdown } = breakdowns(plan.matrix)(row, column)
  return {
    ...breakdown,
    bars: ineligibleReasons,
    candidateId: candidate.id,
    positionId: position.id,
    candidate: nameOf(candidates, candidate),
    externalId: candidate.externalId,
    position: position.name,
    appointed,
    placedIn: positions[plan.columnOf[row]!]?.name ?? null,
    firmness: appointed ? firmnessOf(plan, row) : null,
    backup: backup === null ? null : nameOf(candidates, candidates[backup]!),
    outcome: alternative && outcomeOf(plan, alternative, nameOf),
    override: override ? { ...override, cost: overrideCost(plan, override) } : null,
  }
}

/** The others who fit a position best and are not in it, with what appointing each would cost. */
export function rivalsFor(plan: Plan, asked: number, column: number): Rival[] {
  const { matrix, columnOf } = plan
  const { candidates, positions } = matrix.inputs
  const fitAt = (row: number): number => fitIn(cellAt(matrix, row, column))
  const others = [...candidates.keys()].filter(
    (row) => row !== asked && columnOf[row] !== column && isAppointable(cellAt(matrix, row, column)),
  )
  return bestRows(others, fitAt, RIVALS).flatMap((row) => {
    const alternative = plan.alternatives.placing(row, column)
    if (!alternative) return []
    const person = candidates[row]!
    const placedIn = positions[columnOf[row]!]?.name ?? null
    return {
      candidateId: person.id,
      candidate: distinctName(candidates, person),
      fit: fitAt(row),
      placedIn,
      outcome: outcomeOf(plan, alternative, distinctName),
    }
  })
}
