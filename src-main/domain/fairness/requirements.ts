import { gain, lacks, shows, type Demands } from '../fit/fit'
import { cellAt, fitIn, type FitMatrix } from '../fit/matrix'
import type { Id, Inputs, Position } from '../model'
import { weightsOf } from '../weights/weights'

export const REQUIREMENT_KINDS = ['mustHave', 'minimumFit', 'ruleOut', 'teamRule', 'quality'] as const

/** Something that the positions in `columns` ask for, and that may hold one group back more than another. */
export interface Requirement {
  readonly kind: (typeof REQUIREMENT_KINDS)[number]
  /** The trait or the team rule. Null for a minimum fit. */
  readonly subjectId: Id | null
  readonly columns: readonly number[]
}

interface Kind {
  /** The subjects of a position's requirements of this kind. */
  subjectsOf(demands: Demands): readonly (Id | null)[]
  /** From 0 to 1, how much it holds one person back from one position. */
  burden(matrix: FitMatrix, column: number, subjectId: Id): (row: number) => number
  /** Left out for a team rule, which is no part of a position. */
  relaxed?(position: Position, traitId: Id): Position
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
    subjectsOf: ({ mustHaves }) => mustHaves.map(({ traitId }) => traitId),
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
    subjectsOf: ({ minimumFit }) => (minimumFit > 0 ? [null] : []),
    burden: (matrix, column) => (row) =>
      Number(fitIn(cellAt(matrix, row, column)) < matrix.demands[column]!.minimumFit),
    relaxed: (position) => ({ ...position, minimumFit: 0 }),
  },
  ruleOut: {
    subjectsOf: ({ ruleOuts }) => ruleOuts,
    burden: (matrix, _, traitId) => (row) => Number(shows(matrix.profiles[row]!.levels, traitId)),
    relaxed: (position, traitId) => ({
      ...position,
      negativeRules: position.negativeRules.map((one) => (one.traitId === traitId ? { ...one, rulesOut: false } : one)),
    }),
  },
  teamRule: {
    subjectsOf: ({ gates = [] }) => gates,
    burden: (matrix, _, ruleId) => (row) => Number(matrix.profiles[row]!.stoppedBy?.includes(ruleId) ?? false),
  },
  quality: {
    subjectsOf: ({ qualities }) => qualities.map(({ traitId }) => traitId),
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
    const asked = inScope.flatMap((at) => KINDS[kind].subjectsOf(demands[at]!).map((subjectId) => ({ subjectId, at })))
    const bySubject = Map.groupBy(asked, ({ subjectId }) => subjectId)
    return [...bySubject].map(([subjectId, uses]) => ({ kind, subjectId, columns: uses.map(({ at }) => at) }))
  })
}

/** How much a requirement holds these people back, on average. A quick guide to what is worth planning again for. */
export function burdenOn(
  matrix: FitMatrix,
  { kind, subjectId, columns }: Requirement,
  rows: readonly number[],
): number {
  let sum = 0
  for (const column of columns) {
    const burden = KINDS[kind].burden(matrix, column, subjectId!)
    for (const row of rows) sum += burden(row)
  }
  return sum / rows.length
}

export function relaxing(inputs: Inputs, { kind, subjectId, columns }: Requirement): Inputs {
  const { relaxed } = KINDS[kind]
  if (!relaxed) return { ...inputs, rules: inputs.rules.filter(({ id }) => id !== subjectId) }
  const changed = new Set(columns)
  const positions = inputs.positions.map((one, at) => (changed.has(at) ? relaxed(one, subjectId!) : one))
  return { ...inputs, positions }
}
