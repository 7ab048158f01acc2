import { gain, lacks, shows, type Demands } from '../fit/fit'
import { cellAt, fitIn, type FitMatrix } from '../fit/matrix'
import type { Id, Inputs, Position } from '../model'
import { weightsOf } from '../weights/weights'

export const REQUIREMENT_KINDS = ['mustHave', 'minimumFit', 'ruleOut', 'quality'] as const

/** Something that the positions in `columns` ask for, and that may hold one group back more than another. */
export interface Requirement {
  readonly kind: (typeof REQUIREMENT_KINDS)[number]
  /** Null for a minimum fit. */
  readonly traitId: Id | null
  readonly columns: readonly number[]
}

interface Kind {
  /** The traits for which a position has such a requirement. */
  traitsOf(demands: Demands): readonly (Id | null)[]
  /** From 0 to 1, how much it holds one person back from one position. */
  burden(matrix: FitMatrix, column: number, traitId: Id): (row: number) => number
  relaxed(position: Position, traitId: Id): Position
}

/** The other qualities keep their proportions. A position's only quality stays, since nobody would fit without it. */
function withoutWeight(position: Position, traitId: Id): Position {
  const weights = weightsOf(position)
  const qualities = position.qualities.map((one, at) => ({
    ...one,
    typedWeight: one.traitId === traitId ? 0 : weights[at]!,
  }))
  return qualities.some(({ typedWeight }) => typedWeight > 0) ? { ...position, method: 'typed', qualities } : position
}

const KINDS: Record<Requirement['kind'], Kind> = {
  mustHave: {
    traitsOf: ({ mustHaves }) => mustHaves.map(({ traitId }) => traitId),
    burden({ demands, profiles }, column, traitId) {
      const quality = demands[column]!.mustHaves.find((one) => one.traitId === traitId)!
      return (row) => Number(lacks(profiles[row]!.levels, quality))
    },
    relaxed: (position, traitId) => ({
      ...position,
      qualities: position.qualities.map((one) => (one.traitId === traitId ? { ...one, mustHave: false } : one)),
    }),
  },
  minimumFit: {
    traitsOf: ({ minimumFit }) => (minimumFit > 0 ? [null] : []),
    burden: (matrix, column) => (row) =>
      Number(fitIn(cellAt(matrix, row, column)) < matrix.demands[column]!.minimumFit),
    relaxed: (position) => ({ ...position, minimumFit: 0 }),
  },
  ruleOut: {
    traitsOf: ({ ruleOuts }) => ruleOuts,
    burden: (matrix, _, traitId) => (row) => Number(shows(matrix.profiles[row]!.levels, traitId)),
    relaxed: (position, traitId) => ({
      ...position,
      negativeRules: position.negativeRules.map((one) => (one.traitId === traitId ? { ...one, rulesOut: false } : one)),
    }),
  },
  quality: {
    traitsOf: ({ qualities }) => qualities.map(({ traitId }) => traitId),
    burden({ demands, profiles }, column, traitId) {
      const quality = demands[column]!.qualities.find((one) => one.traitId === traitId)!
      return (row) => quality.weight - gain(quality, profiles[row]!.levels[traitId] ?? 0)
    },
    relaxed: withoutWeight,
  },
}

/** What several positions ask for alike is one requirement. */
export function requirementsOf({ demands }: FitMatrix, column: number | null): Requirement[] {
  const inScope = column === null ? [...demands.keys()] : [column]
  return REQUIREMENT_KINDS.flatMap((kind) => {
    const asked = inScope.flatMap((at) => KINDS[kind].traitsOf(demands[at]!).map((traitId) => ({ traitId, at })))
    const byTrait = Map.groupBy(asked, ({ traitId }) => traitId)
    return [...byTrait].map(([traitId, uses]) => ({ kind, traitId, columns: uses.map(({ at }) => at) }))
  })
}

/** How much a requirement holds these people back, on average. A quick guide to what is worth planning again for. */
export function burdenOn(matrix: FitMatrix, { kind, traitId, columns }: Requirement, rows: readonly number[]): number {
  let sum = 0
  for (const column of columns) {
    const burden = KINDS[kind].burden(matrix, column, traitId!)
    for (const row of rows) sum += burden(row)
  }
  return sum / rows.length
}

export function relaxing(inputs: Inputs, { kind, traitId, columns }: Requirement): Inputs {
  const changed = new Set(columns)
  const positions = inputs.positions.map((one, at) => (changed.has(at) ? KINDS[kind].relaxed(one, traitId!) : one))
  return { ...inputs, positions }
}
