import { cellAt, isAppointable, type FitMatrix } from '../fit/matrix'
import type { Id, Rule } from '../model'
import { UNPLACED, type Placement } from '../plan/plan'
import { sumAgainst } from './decimal'
import { amountOf, constraintsIn, passes, type Facts } from './person'
import { areasOf } from './scope'

// Checks a plan against the rules as they are written, in exact arithmetic. It knows nothing of the engine's model.

/** How a rule stands in one area: the whole plan, a position or a department. */
export interface Standing {
  readonly ruleId: Id
  /** The area's first column. Null for the whole plan. */
  readonly column: number | null
  /** The sum for a total. Else people: who pass the test, who fail it for `only`, or of those named who are here. */
  readonly value: number
  readonly met: boolean
  /** Not met, and pins alone are the cause. */
  readonly byPins: boolean
}

export type Seating = Pick<Placement, 'matrix' | 'columnOf' | 'pins'>
type Verdict = Omit<Standing, 'ruleId' | 'column'>

export const factsAt = ({ profiles, inputs }: FitMatrix, row: number): Facts => ({
  levels: profiles[row]!.levels,
  fields: inputs.candidates[row]!.fields,
})

const rowsNamed = ({ matrix, columnOf }: Seating, { people }: Rule): number[] =>
  people.map((id) => matrix.rowById.get(id)!).filter((row) => columnOf[row] !== UNPLACED)

/** `rows` are those appointed in the area, whose columns are `area`. */
function verdictOf(seating: Seating, rule: Rule, area: readonly number[], rows: readonly number[]): Verdict {
  const { matrix, columnOf, pins } = seating
  const verdict = (value: number, met: boolean, counted: readonly number[]): Verdict => ({
    value,
    met,
    byPins: !met && counted.every((row) => pins.has(row)),
  })
  const passing = (wanted: boolean): number[] => rows.filter((row) => passes(rule, factsAt(matrix, row)) === wanted)
  const atMost = (counted: readonly number[], most: number): Verdict =>
    verdict(counted.length, counted.length <= most, counted)
  const namedHere = (): number[] => rowsNamed(seating, rule).filter((row) => area.includes(columnOf[row]!))

  switch (rule.kind) {
    case 'atLeast': {
      const value = passing(true).length
      return { value, met: value >= rule.limit!, byPins: false }
    }
    case 'atMost':
      return atMost(passing(true), rule.limit!)
    case 'only':
      return atMost(passing(false), 0)
    case 'apart':
      return atMost(namedHere(), 1)
    case 'total': {
      const amount = (row: number): number => amountOf(rule, matrix.inputs.candidates[row]!) ?? 0
      const adding = rows.filter((row) => amount(row) > 0)
      const { sum, sign } = sumAgainst(adding.map(amount), rule.limit!)
      return verdict(sum, sign <= 0, adding)
    }
    case 'together': {
      const here = namedHere()
      const met = here.length === 0 || here.length === rowsNamed(seating, rule).length
      return { value: here.length, met, byPins: !met && here.some((row) => pins.has(row)) }
    }
  }
}

/** A position with no department would otherwise be a way to split people who must share one. */
function areasToCheck(seating: Seating, rule: Rule): number[][] {
  const areas = areasOf(rule, seating.matrix.inputs.positions)
  if (rule.kind !== 'together') return areas
  const covered = new Set(areas.flat())
  const held = new Set(rowsNamed(seating, rule).map((row) => seating.columnOf[row]!))
  return [...areas, ...[...held].filter((column) => !covered.has(column)).map((column) => [column])]
}

/** One for each area of each of these rules, by default all that are on. */
export function standingsOf(
  seating: Seating,
  rules: readonly Rule[] = seating.matrix.inputs.rules.filter(({ on }) => on),
): Standing[] {
  if (rules.length === 0) return []
  const rowsIn = seating.matrix.inputs.positions.map((): number[] => [])
  seating.columnOf.forEach((column, row) => rowsIn[column]?.push(row))
  return rules.flatMap((rule) =>
    areasToCheck(seating, rule).map((area) => {
      const rows = area.flatMap((column) => rowsIn[column]!)
      return {
        ruleId: rule.id,
        column: rule.scope === 'all' ? null : area[0]!,
        ...verdictOf(seating, rule, area, rows),
      }
    }),
  )
}

export interface Judgement {
  /** The ceilings that someone who is not pinned breaks. A plan may have none. */
  readonly broken: readonly Rule[]
  /** The `atLeast` rules that are not met, and the people missing from them in all. */
  readonly short: readonly Rule[]
  readonly shortfall: number
}

export function judge(seating: Seating, rules: readonly Rule[]): Judgement {
  const unmet = standingsOf(seating, rules).filter(({ met, byPins }) => !met && !byPins)
  const byRule = Map.groupBy(unmet, ({ ruleId }) => ruleId)
  const failing = rules.filter(({ id }) => byRule.has(id))
  const short = failing.filter(({ kind }) => kind === 'atLeast')
  const missing = short.flatMap(({ id, limit }) => byRule.get(id)!.map(({ value }) => limit! - value))
  return {
    broken: failing.filter(({ kind }) => kind !== 'atLeast'),
    short,
    shortfall: missing.reduce((sum, count) => sum + count, 0),
  }
}

/** The ceilings that would be broken if this person moved or were added here. Seats are not counted. */
export const rulesAgainst = ({ matrix, pins, columnOf }: Seating, row: number, column: number): readonly Rule[] =>
  judge({ matrix, pins, columnOf: columnOf.with(row, column) }, constraintsIn(matrix.inputs.rules)).broken

/** Whether these appointments are a plan at all: pins stand, the others are eligible, and no seat or ceiling is exceeded. */
export function isAllowed(seating: Seating): boolean {
  const { matrix, pins, columnOf } = seating
  const left = matrix.inputs.positions.map(({ seats }) => seats)
  const isSeatedRightly = (column: number, row: number): boolean => {
    if (column !== (pins.get(row) ?? column)) return false
    return column === UNPLACED || (left[column]!-- > 0 && (pins.has(row) || isAppointable(cellAt(matrix, row, column))))
  }
  return (
    columnOf.every(isSeatedRightly) &&
    judge(
      seating,
      matrix.inputs.rules.filter(({ on }) => on),
    ).broken.length === 0
  )
}
