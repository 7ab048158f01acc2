import { bestRows } from '../explain/best-rows'
import type { PlanAgain } from '../fairness/plan-again'
import { deduction, isOpenTo, lacks } from '../fit/fit'
import { cellAt, fitIn, isEligible } from '../fit/matrix'
import { ratedTraitIds, type Id } from '../model'
import { labelAt } from '../names/positions'
import { UNPLACED, type Placement } from '../plan/plan'
import { wishRank } from '../wishes'
import { hasConstraints } from '../rules/person'
import { leastGain } from './least-gain'

/** For someone who named no position, the page takes those that they fit best. */
const NEAREST = 3
const MOST_POSITIONS = 6

export interface Rated {
  readonly trait: string
  /** Null when not rated. */
  readonly level: number | null
  readonly requiredLevel: number
  readonly mustHave: boolean
}

/** One position that concerns the person. The qualities run from the most important down. */
export interface Standing {
  readonly position: string
  readonly concern: 'appointed' | 'wished' | 'current' | 'nearest'
  readonly strengths: readonly Rated[]
  readonly gaps: readonly Rated[]
  readonly negatives: readonly { readonly trait: string; readonly level: number; readonly rulesOut: boolean }[]
  /** What kept the person from this position, beyond the gaps and negative traits listed. */
  readonly barrier: 'minimumFit' | 'other' | null
}

/**
 * All that a person's page may say. It is handed over, so nothing here comes from other people, raters or fields, or
 * from free text: notes, reasons and the names of the workspace and of the approval may mention anyone.
 */
export interface Feedback {
  readonly candidate: string
  readonly candidateId: string | null
  readonly outcome: 'appointed' | 'stays' | 'notAppointed' | 'unavailable'
  readonly position: string | null
  readonly positions: readonly Standing[]
  /** `none`: no gain would have done. `unknown` and `teamRules`: it cannot be tried. Null where there is nothing to change. */
  readonly change: 'found' | 'none' | 'unknown' | 'teamRules' | null
  readonly leastGain: {
    readonly position: string
    readonly levels: readonly { readonly trait: string; readonly from: number | null; readonly to: number }[]
  } | null
}

type Concern = readonly [column: number, concern: Standing['concern']]

/** The positions that a person hoped for and did not get, the most wanted first. */
function missedBy({ matrix, columnOf }: Placement, row: number): Concern[] {
  const { inputs, columnById, demands, profiles } = matrix
  const [person, seat] = [inputs.candidates[row]!, columnOf[row]!]
  const rank = seat === UNPLACED ? null : wishRank(person, inputs.positions[seat]!.id)
  const wished = person.wishes.slice(0, rank === null ? undefined : rank - 1).flat()
  const missed = wished.map((id): Concern => [columnById.get(id)!, 'wished'])
  const { currentPosition } = person
  if (rank === null && typeof currentPosition === 'number' && !wished.includes(currentPosition))
    missed.push([columnById.get(currentPosition)!, 'current'])
  if (seat !== UNPLACED || missed.length > 0) return missed.filter(([at]) => at !== seat).slice(0, MOST_POSITIONS)
  const open = [...demands.keys()].filter((column) => isOpenTo(demands[column]!, profiles[row]!))
  return bestRows(open, (column) => fitIn(cellAt(matrix, row, column)), NEAREST).map((column) => [column, 'nearest'])
}

/** Writes anyone's feedback on one plan. `planAgain` is null for a plan that cannot be made again. */
export function feedbackOn(
  plan: Placement,
  withNegatives: boolean,
  planAgain: PlanAgain | null,
): (row: number) => Promise<Feedback> {
  const { matrix, columnOf, pins } = plan
  const { candidates, positions, traits } = matrix.inputs
  const names = new Map(traits.map(({ id, name }) => [id, name]))
  const nameOf = (traitId: Id): string => names.get(traitId)!

  function standing(row: number, [column, concern]: Concern): Standing {
    const [demands, profile, cell] = [matrix.demands[column]!, matrix.profiles[row]!, cellAt(matrix, row, column)]
    const rated = (short: boolean): Rated[] =>
      demands.qualities
        .filter((quality) => lacks(profile.levels, quality) === short)
        .sort((a, b) => b.weight - a.weight)
        .map((quality) => ({
          trait: nameOf(quality.traitId),
          level: profile.levels[quality.traitId] ?? null,
          requiredLevel: quality.requiredLevel,
          mustHave: demands.mustHaves.includes(quality),
        }))
    const negatives = (withNegatives ? profile.negatives : []).flatMap((negative) => {
      const { traitId, level } = negative
      const rulesOut = level > 0 && demands.ruleOuts.includes(traitId)
      return rulesOut || deduction(demands, negative) > 0 ? { trait: nameOf(traitId), level, rulesOut } : []
    })
    const gaps = rated(true)
    const isExplained = gaps.some(({ mustHave }) => mustHave) || negatives.some(({ rulesOut }) => rulesOut)
    const isBarred = concern !== 'appointed' && !isEligible(cell) && !isExplained
    const barrier = !isBarred ? null : fitIn(cell) < demands.minimumFit ? 'minimumFit' : 'other'
    return { position: labelAt(positions, column)!, concern, strengths: rated(false), gaps, negatives, barrier }
  }

  async function changeFor(row: number, targets: number[]): Promise<Pick<Feedback, 'change' | 'leastGain'>> {
    if (targets.length === 0) return { change: null, leastGain: null }
    if (pins.has(row)) return { change: 'none', leastGain: null }
    if (!planAgain) return { change: hasConstraints(matrix.inputs) ? 'teamRules' : 'unknown', leastGain: null }
    const found = await leastGain(plan, row, targets, withNegatives, planAgain)
    if (!found) return { change: 'none', leastGain: null }
    const levels = ratedTraitIds(found.levels).map((id) => ({
      trait: nameOf(id),
      from: matrix.profiles[row]!.levels[id] ?? null,
      to: found.levels[id]!,
    }))
    return { change: 'found', leastGain: { position: labelAt(positions, found.column)!, levels } }
  }

  return async (row) => {
    const [{ name, externalId, available, currentPosition }, seat] = [candidates[row]!, columnOf[row]!]
    const missed = available ? missedBy(plan, row) : []
    const held: Concern[] = seat === UNPLACED ? [] : [[seat, 'appointed']]
    const unplaced = available ? 'notAppointed' : 'unavailable'
    const targets = missed.map(([column]) => column)
    return {
      candidate: name,
      candidateId: externalId || null,
      outcome: seat === UNPLACED ? unplaced : positions[seat]!.id === currentPosition ? 'stays' : 'appointed',
      position: labelAt(positions, seat),
      positions: [...held, ...missed].map((concern) => standing(row, concern)),
      ...(await changeFor(row, targets)),
    }
  }
}
