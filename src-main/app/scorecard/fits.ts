import { fitOf, gain, meetsRules, type Profile } from '../../domain/fit/fit'
import { cellAt, isEligible } from '../../domain/fit/matrix'
import { MAX_LEVEL, type Id } from '../../domain/model'
import { labelAt } from '../../domain/names/positions'
import { UNPLACED, type Plan } from '../../domain/plan/plan'
import { wishRank } from '../../domain/wishes'

const SHOWN = 3

export interface FitCard {
  readonly positionId: Id
  readonly position: string
  readonly wishRank: number | null
  readonly appointed: boolean
  readonly eligible: boolean
  readonly fit: number
  /** With top marks for all that is not rated yet. */
  readonly atBest: number
  /** The quality that costs the most. */
  readonly gap: string | null
}

/** The fits above a scorecard. With `own`, they are what one rater's ratings alone would give, and tell nothing of the plan. */
export function fitCards(
  { matrix, columnOf }: Plan,
  row: number,
  columns: readonly number[],
  own?: Profile,
): FitCard[] {
  const { candidates, positions, traits } = matrix.inputs
  const [person, profile] = [candidates[row]!, own ?? matrix.profiles[row]!]
  const seat = own ? UNPLACED : columnOf[row]!
  const ranked = [...new Set(seat === UNPLACED ? columns : [...columns, seat])]
    .map((column) => ({
      column,
      rank: wishRank(person, positions[column]!.id),
      fit: fitOf(matrix.demands[column]!, profile),
    }))
    .sort((a, b) => (a.rank ?? positions.length + 1) - (b.rank ?? positions.length + 1) || b.fit - a.fit)
  const first = ranked.slice(0, SHOWN)
  const appointed = ranked.slice(SHOWN).find(({ column }) => column === seat)

  return (appointed ? first.with(-1, appointed) : first).map(({ column, rank, fit }) => {
    const demands = matrix.demands[column]!
    const top = Object.fromEntries(demands.qualities.map(({ traitId }) => [traitId, MAX_LEVEL]))
    const [widest] = demands.qualities
      .map((quality) => ({ ...quality, lost: quality.weight - gain(quality, profile.levels[quality.traitId] ?? 0) }))
      .filter(({ lost }) => lost > 0)
      .sort((a, b) => b.lost - a.lost)
    return {
      positionId: demands.positionId,
      position: labelAt(positions, column)!,
      wishRank: rank,
      appointed: column === seat,
      eligible: own ? meetsRules(demands, own, fit) : isEligible(cellAt(matrix, row, column)),
      fit,
      atBest: fitOf(demands, { ...profile, levels: { ...top, ...profile.levels } }),
      gap: traits.find(({ id }) => id === widest?.traitId)?.name ?? null,
    }
  })
}
