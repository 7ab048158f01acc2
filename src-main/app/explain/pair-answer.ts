import type { Message } from '@locales'
import { breakdowns, type Breakdown } from '../../domain/fit/breakdown'
import { withPairReversed, type Alternative } from '../../domain/plan/alternatives'
import { bestRows } from '../../domain/explain/best-rows'
import { backupOf, firmnessOf, type Firmness } from '../../domain/explain/firmness'
import { ruleInTheWay } from '../../domain/explain/rule-in-the-way'
import { cellAt, fitIn, isAppointable } from '../../domain/fit/matrix'
import type { Id, Override } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import { labelAt } from '../../domain/names/positions'
import { rulesForbidding } from '../../domain/plan/constrained/alternatives'
import type { Move } from '../../domain/plan/moves'
import { byTerm, type ByTerm } from '../../domain/plan/objective'
import type { Plan } from '../../domain/plan/plan'
import { currentPost, whyLeftOut } from '../../domain/plan/transfers'
import { strictly, type Asker } from '../../domain/plan/what-if'
import { sentenceOf } from '../../domain/rules/names'
import { wishRank } from '../../domain/wishes'
import { contrastOf, costOf, effectsOf, type Cost } from './effects'

const RIVALS = 3

type NameOf = typeof distinctName

/** An alternative plan, with names. */
export interface Outcome extends Pick<
  Alternative,
  'loss' | 'lossByTerm' | 'scoreLoss' | 'seatsLost' | 'mustPlaceLost' | 'shortfallAdded' | 'exact'
> {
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
  readonly wishRank: number | null
  /** Their current position. */
  readonly from: string | null
  /** What this pair adds to the score, if appointed. */
  readonly earns: ByTerm
  /** Why a must-place person has no seat at all. */
  readonly whyLeftOut: Message | null
  readonly firmness: Firmness | null
  readonly backup: string | null
  /** What speaks for the backup in this position. */
  readonly backupMerits: { readonly fit: number; readonly wishRank: number | null; readonly stays: boolean } | null
  /** The best plan in which this pair is the other way round. */
  readonly outcome: Outcome | null
  /** The team rules that no plan with this appointment can keep. There is then no outcome. */
  readonly forbiddenBy: readonly Message[]
  readonly override: (Override & Cost) | null
  /** Under team rules: the firmness, the backup or the outcome is still being worked out, and is null meanwhile. */
  readonly pending: boolean
}

export interface Rival {
  readonly candidateId: Id
  readonly candidate: string
  readonly fit: number
  readonly wishRank: number | null
  readonly placedIn: string | null
  readonly outcome: Outcome
}

function meritsOf({ matrix }: Plan, row: number, column: number): PairAnswer['backupMerits'] {
  const [person, { id }] = [matrix.inputs.candidates[row]!, matrix.inputs.positions[column]!]
  return {
    fit: fitIn(cellAt(matrix, row, column)),
    wishRank: wishRank(person, id),
    stays: person.currentPosition === id,
  }
}

function outcomeOf(plan: Plan, alternative: Alternative, column: number, nameOf: NameOf): Outcome {
  const { steps, loss, lossByTerm, scoreLoss, seatsLost, mustPlaceLost, shortfallAdded, exact } = alternative
  const { candidates, positions } = plan.matrix.inputs
  const nameAt = (row: number): string => nameOf(candidates, candidates[row]!)
  const moves = steps.map(({ row, from, to }) => ({
    candidateId: candidates[row]!.id,
    candidate: nameAt(row),
    from: labelAt(positions, from),
    to: labelAt(positions, to),
  }))
  const effects = [
    ...effectsOf(plan, alternative),
    ...contrastOf(plan, alternative, column, nameAt),
    ...ruleInTheWay(plan, steps[0]!, nameAt),
  ]
  return { loss, lossByTerm, scoreLoss, seatsLost, mustPlaceLost, shortfallAdded, exact, moves, effects }
}

export function pairAnswer(
  plan: Plan,
  row: number,
  column: number,
  nameOf: NameOf = (_, { name }) => name,
  ask: Asker = strictly,
): PairAnswer {
  const { candidates, positions, overrides } = plan.matrix.inputs
  const [candidate, position] = [candidates[row]!, positions[column]!]
  const appointed = plan.columnOf[row] === column
  const override = overrides.find((one) => one.candidateId === candidate.id && one.positionId === position.id)
  const cost = override && costOf(plan, override, ask)
  const backup = appointed ? ask(() => backupOf(plan, row)) : null
  const alternative = ask(() => withPairReversed(plan, row, column))
  const firmness = appointed ? ask(() => firmnessOf(plan, row)) : null
  const { ineligibleReasons, ...breakdown } = breakdowns(plan.matrix)(row, column)
  const mayBeForbidden = plan.unconstrained && !appointed && ineligibleReasons.length === 0
  return {
    ...breakdown,
    bars: ineligibleReasons,
    candidateId: candidate.id,
    positionId: position.id,
    candidate: nameOf(candidates, candidate),
    externalId: candidate.externalId,
    position: labelAt(positions, column)!,
    appointed,
    placedIn: labelAt(positions, plan.columnOf[row]!),
    wishRank: wishRank(candidate, position.id),
    from: currentPost(plan.matrix, candidate),
    earns: byTerm(plan.objective, ({ at }) => at(row, column)),
    whyLeftOut: whyLeftOut(plan, row),
    firmness: firmness ?? null,
    backup: typeof backup === 'number' ? nameOf(candidates, candidates[backup]!) : null,
    backupMerits: typeof backup === 'number' ? meritsOf(plan, backup, column) : null,
    outcome: alternative ? outcomeOf(plan, alternative, column, nameOf) : null,
    forbiddenBy: (mayBeForbidden ? rulesForbidding(plan, row, column) : []).map((rule) => ({
      code: 'pair.forbidden',
      params: { rule: sentenceOf(rule, plan.matrix.inputs) },
    })),
    override: override ? { ...override, ...cost! } : null,
    pending: [backup, alternative, firmness].includes(undefined),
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
    const placedIn = labelAt(positions, columnOf[row]!)
    return {
      candidateId: person.id,
      candidate: distinctName(candidates, person),
      fit: fitAt(row),
      wishRank: wishRank(person, positions[column]!.id),
      placedIn,
      outcome: outcomeOf(plan, alternative, column, distinctName),
    }
  })
}
