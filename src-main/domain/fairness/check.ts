import { isOpenTo } from '../fit/fit'
import { cellAt, isAppointable } from '../fit/matrix'
import type { Field, FieldValue } from '../model'
import { nameKey } from '../names/names'
import { UNPLACED, type Placement } from '../plan/plan'
import { fisherExact, type Tally } from './fisher'

export const STAGES = ['eligible', 'appointed'] as const
export type Stage = (typeof STAGES)[number]

/** A smaller group sets the standard only if there is no other, and its own figures mean little. */
export const ENOUGH_PEOPLE = 5

/** What is checked: one field, for the position in a column or, with null, for the whole plan. */
export interface Scope {
  readonly field: Field
  readonly column: number | null
}

export interface Group {
  readonly value: FieldValue
  readonly rows: readonly number[]
}

export interface GroupResult extends Group, Tally {
  /** The group's rate over the reference's. Null if nobody in the reference passed. */
  readonly ratio: number | null
  readonly p: number
  readonly flagged: boolean
}

export interface StageResult {
  readonly groups: readonly GroupResult[]
  /** The group that the others are compared with. Undefined if nobody is counted. */
  readonly reference?: GroupResult
}

export interface FairnessCheck extends Scope, Readonly<Record<Stage, StageResult>> {
  /** The people who would be counted if they had a value. */
  readonly withoutValue: number
}

/** Above 0 if the first rate is higher. Whole numbers are multiplied, so the answer is exact. */
const compareRates = (a: Tally, b: Tally): number => a.passed * b.people - b.passed * a.people

/** Exact too: in floating point, (2/3) / (5/6) falls just short of 0.8. */
export const isFlagged = (group: Tally, reference: Tally): boolean =>
  5 * group.passed * reference.people < 4 * reference.passed * group.people

/** The largest group first. Spellings of one text count as one group. */
function groupsIn({ matrix }: Placement, { field, column }: Scope): { groups: Group[]; withoutValue: number } {
  const { profiles, demands, inputs } = matrix
  const groups = new Map<FieldValue, { value: FieldValue; rows: number[] }>()
  const keys = new Map<string, string>()
  const keyOf = (text: string): string => keys.get(text) ?? keys.set(text, nameKey(text)).get(text)!
  let withoutValue = 0
  profiles.forEach((profile, row) => {
    if (!profile.available || (column !== null && !isOpenTo(demands[column]!, profile))) return
    const value = inputs.candidates[row]!.fields[field.id]
    if (value === undefined) return void withoutValue++
    const key = typeof value === 'number' ? value : keyOf(value)
    if (!groups.has(key)) groups.set(key, { value, rows: [] })
    groups.get(key)!.rows.push(row)
  })
  return { groups: [...groups.values()].sort((a, b) => b.rows.length - a.rows.length), withoutValue }
}

function passes({ matrix, columnOf }: Placement, stage: Stage, column: number | null, row: number): boolean {
  if (stage === 'appointed') return column === null ? columnOf[row] !== UNPLACED : columnOf[row] === column
  if (column !== null) return isAppointable(cellAt(matrix, row, column))
  return matrix.demands.some((_, at) => isAppointable(cellAt(matrix, row, at)))
}

export const tallyOf = (plan: Placement, stage: Stage, column: number | null, { rows }: Group): Tally => ({
  people: rows.length,
  passed: rows.reduce((count, row) => count + Number(passes(plan, stage, column, row)), 0),
})

/** Of groups with the same rate, the first is the reference. */
export function compareGroups(tallies: readonly (Group & Tally)[]): StageResult {
  if (tallies.length === 0) return { groups: [] }
  const large = tallies.filter(({ people }) => people >= ENOUGH_PEOPLE)
  const best = (large.length > 0 ? large : tallies).reduce((a, b) => (compareRates(b, a) > 0 ? b : a))
  const groups = tallies.map((group) => ({
    ...group,
    ratio: best.passed === 0 ? null : (group.passed * best.people) / (best.passed * group.people),
    p: fisherExact(group, best),
    flagged: isFlagged(group, best),
  }))
  return { groups, reference: groups[tallies.indexOf(best)] }
}

/** How often each group is eligible and appointed. It only reads the plan. */
export function checkFairness(plan: Placement, scope: Scope): FairnessCheck {
  const { groups, withoutValue } = groupsIn(plan, scope)
  const at = (stage: Stage): StageResult =>
    compareGroups(groups.map((group) => ({ ...group, ...tallyOf(plan, stage, scope.column, group) })))
  return { ...scope, withoutValue, eligible: at('eligible'), appointed: at('appointed') }
}
