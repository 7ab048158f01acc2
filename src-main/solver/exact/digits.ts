import { FORBIDDEN, SCORE_LIMIT } from '../problem'
import { decimalScale } from './doubles'
import { checkedCell, type Table } from './input'

/** A table to maximise, split without loss: `sign × cell × scale = score × 2^exponent + rest`, with |rest| < 2^exponent. */
export interface Digits {
  readonly scores: Int32Array
  /** Absent when the scores hold everything. */
  readonly rests?: Float64Array
  readonly exponent: number
  readonly scale: number
}

export const digitsOf = (table: Table): Digits => shortDecimals(table) ?? leadingDigits(table)

/** The usual case, in one pass: a power of ten turns every cell into a score. */
function shortDecimals(table: Table): Digits | undefined {
  const { rows, columns, sign } = table
  const scores = new Int32Array(rows * columns)
  // A cell that needs one more decimal place starts the pass again. That nearly always happens in the first row.
  for (let scale = 1; scale <= 1e9; scale *= 10) {
    let row = 0
    while (row < rows && scaleRow(table.scores[row]!, sign * scale, scores, row * columns)) row++
    if (row === rows) return { scores, exponent: 0, scale }
  }
  return undefined
}

function scaleRow(cells: ArrayLike<number | null>, scale: number, scores: Int32Array, first: number): boolean {
  for (let column = 0, columns = cells.length | 0; column < columns; column++) {
    const cell = cells[column]
    if (typeof cell === 'number') {
      // Rounds by truncating a positive number, which is faster than Math.round. Dividing back detects overflow and
      // lost digits.
      const raised = (cell * scale + (SCORE_LIMIT + 0.5)) & (2 * SCORE_LIMIT - 1)
      const whole = raised - SCORE_LIMIT
      if (whole / scale !== cell) return false
      scores[(first + column) | 0] = whole
    } else if (cell === null) scores[first + column] = FORBIDDEN
    else return false
  }
  return true
}

/** The general case: the scores take each cell's leading bits, and `rests` keeps the remainder. */
function leadingDigits(table: Table): Digits {
  const { rows, columns, sign } = table
  const rests = new Float64Array(rows * columns)
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) rests[cell++] = sign * (checkedCell(table, row, column) ?? NaN)
  }
  const scale = decimalScale(rests)
  let largest = 0
  for (let cell = 0; cell < rests.length; cell++) {
    if (scale !== undefined) rests[cell] = Math.round(rests[cell]! * scale)
    if (Math.abs(rests[cell]!) > largest) largest = Math.abs(rests[cell]!)
  }

  let exponent = 1024 - Math.log2(SCORE_LIMIT)
  while (2 ** (exponent - 1) > largest / SCORE_LIMIT) exponent--
  const scores = new Int32Array(rests.length)
  const unit = 2 ** exponent
  for (let cell = 0; cell < rests.length; cell++) {
    scores[cell] = Number.isNaN(rests[cell]) ? FORBIDDEN : takeDigit(rests, cell, unit)
  }
  return { scores, rests, exponent, scale: scale ?? 1 }
}

/**
 * Removes and returns the whole multiples of `unit` in a cell of `rests`. The unit is a power of two, so nothing is
 * rounded.
 */
export function takeDigit(rests: Float64Array, cell: number, unit: number): number {
  const digit = Math.trunc(rests[cell]! / unit)
  rests[cell]! -= digit * unit
  return digit
}
