import type { Message } from '@locales'
import { bestRows } from '../../domain/explain/best-rows'
import { breakdowns } from '../../domain/fit/breakdown'
import { cellAt, fitIn, isEligible } from '../../domain/fit/matrix'
import { FULL_FIT, type Id } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import { labelAt } from '../../domain/names/positions'
import type { Plan } from '../../domain/plan/plan'
import { wishRank } from '../../domain/wishes'

/** Some people side by side, for one position. */
export interface Comparison {
  readonly position: string
  readonly people: readonly {
    readonly candidateId: Id
    readonly candidate: string
    readonly fit: number
    readonly placedIn: string | null
    readonly wishRank: number | null
    readonly bars: readonly Message[]
  }[]
  /** The qualities by weight, then each negative trait that any of them shows. */
  readonly traits: readonly {
    readonly traitId: Id
    readonly trait: string
    /** Both are null for a negative trait. */
    readonly requiredLevel: number | null
    readonly weight: number | null
    /** One for each person; null when not rated. */
    readonly levels: readonly (number | null)[]
  }[]
}

/** For a holder of the position, the best of the others. For anyone else, its weakest holder. */
function opponentsOf({ matrix, columnOf }: Plan, row: number, column: number): number[] {
  const others = [...columnOf.keys()].filter((other) => other !== row)
  const appeal = (other: number): number => {
    const cell = cellAt(matrix, other, column)
    if (columnOf[other] !== column) return fitIn(cell) - (isEligible(cell) ? 0 : FULL_FIT)
    return columnOf[row] === column ? -2 * FULL_FIT : 3 * FULL_FIT - fitIn(cell)
  }
  return bestRows(others, appeal, 1)
}

/** One person alone is given an opponent. */
export function comparisonOf(plan: Plan, asked: readonly number[], column: number): Comparison {
  const { candidates, positions } = plan.matrix.inputs
  const rows = asked.length === 1 ? [...asked, ...opponentsOf(plan, asked[0]!, column)] : asked
  const breakdown = breakdowns(plan.matrix)
  const sheets = rows.map((row) => ({ row, ...breakdown(row, column) }))
  const named = new Map(sheets.flatMap(({ parts }) => parts).map((part) => [part.traitId, part]))
  return {
    position: labelAt(positions, column)!,
    people: sheets.map(({ row, fit, ineligibleReasons }) => ({
      candidateId: candidates[row]!.id,
      candidate: distinctName(candidates, candidates[row]!),
      fit,
      placedIn: labelAt(positions, plan.columnOf[row]!),
      wishRank: wishRank(candidates[row]!, positions[column]!.id),
      bars: ineligibleReasons,
    })),
    traits: [...named.values()].map(({ traitId, trait, requiredLevel, weight }) => ({
      traitId,
      trait,
      requiredLevel,
      weight,
      levels: sheets.map(({ parts }) => parts.find((part) => part.traitId === traitId)?.level ?? null),
    })),
  }
}
