import { fitOf, isOpenTo, lacks, shows } from '../fit/fit'
import { cellAt, fitIn, isAppointable } from '../fit/matrix'
import { fillsFirst, FULL_FIT, type Id, type Levels } from '../model'
import { UNPLACED, type Plan } from '../plan/plan'
import { bestRows } from './best-rows'

const PEOPLE_LOOKED_AT = 100

/** New levels with which one person should take a vacant seat. */
export interface TraitGain {
  readonly row: number
  readonly levels: Levels
}

/** For the people nearest to a vacant position, the least that each would have to gain; smallest first. */
export function traitGains(plan: Plan, column: number): TraitGain[] {
  const { matrix, pins, columnOf } = plan
  const { profiles, inputs } = matrix
  const demands = matrix.demands[column]!
  const levelOf = (row: number, traitId: Id): number => profiles[row]!.levels[traitId] ?? 0
  const fitWith = (row: number, levels: Levels): number =>
    fitOf(demands, { ...profiles[row]!, levels: { ...profiles[row]!.levels, ...levels } })
  const size = ({ row, levels }: TraitGain): number =>
    Object.entries(levels).reduce((sum, [traitId, level]) => sum + level - levelOf(row, Number(traitId)), 0)

  const mustGain = (row: number): Levels =>
    Object.fromEntries(
      demands.mustHaves
        .filter((quality) => lacks(profiles[row]!.levels, quality))
        .map(({ traitId, requiredLevel }) => [traitId, requiredLevel]),
    )

  /** The fit that the person must exceed to take the seat. Infinite if that would fill no more seats. */
  function breakEven(row: number): number {
    // Under team rules this would take a search for each person. A gain is tried by planning before it is shown.
    if (plan.unconstrained) return isAppointable(cellAt(matrix, row, column)) ? Infinity : 0
    const { scoreLoss, seatsLost, mustPlaceLost } = plan.alternatives.placing(row, column)!
    if (seatsLost >= 0) return Infinity
    return fillsFirst(inputs, column) || mustPlaceLost < 0 ? 0 : fitIn(cellAt(matrix, row, column)) + scoreLoss
  }

  function smallestGain(row: number): TraitGain[] {
    const needed = Math.max(breakEven(row) + 1, demands.minimumFit, 1)
    const required = mustGain(row)
    const options: Levels[] = [required]
    for (const { traitId, requiredLevel } of demands.qualities) {
      for (let level = Math.floor(required[traitId] ?? levelOf(row, traitId)); level < requiredLevel; level++) {
        options.push({ ...required, [traitId]: Math.min(level + 1, requiredLevel) })
      }
    }
    return options
      .map((levels) => ({ row, levels }))
      .filter((gain) => size(gain) > 0 && fitWith(row, gain.levels) >= needed)
      .sort((a, b) => size(a) - size(b) || fitWith(row, b.levels) - fitWith(row, a.levels))
      .slice(0, 1)
  }

  const free = [...profiles.keys()].filter(
    (row) =>
      profiles[row]!.available &&
      isOpenTo(demands, profiles[row]!) &&
      columnOf[row] !== column &&
      !pins.has(row) &&
      !demands.ruleOuts.some((traitId) => shows(profiles[row]!.levels, traitId)),
  )
  // The unplaced come a level nearer, since moving anyone else opens another seat to fill.
  const nearness = (row: number): number =>
    fitIn(cellAt(matrix, row, column)) / FULL_FIT -
    size({ row, levels: mustGain(row) }) -
    (columnOf[row] === UNPLACED ? 0 : 1)
  return bestRows(free, nearness, PEOPLE_LOOKED_AT)
    .flatMap(smallestGain)
    .sort((a, b) => size(a) - size(b) || fitWith(b.row, b.levels) - fitWith(a.row, a.levels))
}
