import { TableError } from './errors'

export type Goal = 'max' | 'min'

/** A row per candidate, with `null` for a forbidden pair. */
export type Scores = readonly ArrayLike<number | null>[]

/** Input whose shape is validated. Cells are validated later, as they are read, which saves a pass. */
export interface Table {
  readonly scores: Scores
  readonly rows: number
  readonly columns: number
  /** Cells are multiplied by this, so that the solver always maximises. */
  readonly sign: 1 | -1
  readonly supply: Float64Array
  readonly seats: Float64Array
}

export interface TableOptions {
  /** `max` by default. */
  readonly goal?: Goal
  /** The units each row has; 1 by default. */
  readonly supply?: ArrayLike<number>
  /** The units each column takes; 1 by default. */
  readonly seats?: ArrayLike<number>
}

export function tableOf(scores: Scores, { goal = 'max', supply, seats }: TableOptions): Table {
  if (goal !== 'max' && goal !== 'min')
    throw new TableError('bad-goal', `The goal is ${describeValue(goal)}, not max or min`)
  if (!Array.isArray(scores)) throw new TableError('ragged-row', 'The scores are not an array of rows')
  const rows = scores.length
  const columns: number = rows === 0 ? (seats?.length ?? 0) : scores[0]?.length
  for (let row = 0; row < rows; row++) {
    const length: unknown = scores[row]?.length
    if (typeof length !== 'number') throw new TableError('ragged-row', `Row ${row} is not an array`, { row })
    if (length !== columns) {
      throw new TableError('ragged-row', `Row ${row} has length ${length}, but row 0 has length ${columns}`, { row })
    }
  }
  return {
    scores,
    rows,
    columns,
    sign: goal === 'max' ? 1 : -1,
    supply: quantities('supply', 'row', rows, supply),
    seats: quantities('seats', 'column', columns, seats),
  }
}

function quantities(
  what: 'supply' | 'seats',
  per: 'row' | 'column',
  count: number,
  given?: ArrayLike<number>,
): Float64Array {
  if (given === undefined) return new Float64Array(count).fill(1)
  if (given?.length !== count)
    throw new TableError(`bad-${what}`, `Give ${what} as one number per ${per}, ${count} in all`)
  return Float64Array.from({ length: count }, (_, at) => {
    const quantity = given[at]!
    if (Number.isSafeInteger(quantity) && quantity >= 0) return quantity
    const message = `The ${what} of ${per} ${at} must be a whole number from 0 to 2^53 - 1, not ${describeValue(quantity)}`
    throw new TableError(`bad-${what}`, message, { [per]: at })
  })
}

export function checkedCell({ scores }: Table, row: number, column: number): number | null {
  const cell = scores[row]![column]
  if (cell === null || Number.isFinite(cell)) return cell as number | null
  const message = `The cell in row ${row}, column ${column} is ${describeValue(cell)}; give a finite number, or null to forbid the pair`
  throw new TableError('not-a-number', message, { row, column })
}

function describeValue(value: unknown): string {
  if (value === undefined) return 'missing'
  if (typeof value === 'string') return JSON.stringify(value)
  return typeof value === 'number' || value === null ? String(value) : `of type ${typeof value}`
}
