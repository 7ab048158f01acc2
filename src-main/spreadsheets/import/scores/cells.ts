import { LIMITS } from '../../../domain/limits'
import { Refusal } from '../../../domain/refusal'
import { isQuantity } from '../../../domain/score-tables/scores'
import type { Cell } from '../../grid/cells'
import { parseNumber, readNumber, type DecimalMark } from '../../grid/numbers'
import { anyWord, wholeInAnyCase } from '../../words/lists'

// With the Cyrillic letters that look the same as x and M.
const FORBIDDEN = wholeInAnyCase('[-–—−xх×✕✗mм]?', `[-+−]?(∞|${anyWord('scores.infinity')})`)
const PLAIN = /^-?\d{1,15}(\.(\d{1,2}|\d{4,20}))?$/
const SHOWN_LENGTH = 40

const isForbidden = (cell: Cell): boolean => typeof cell === 'string' && FORBIDDEN.test(cell)
export const isNumber = (cell: Cell): boolean => parseNumber(cell) !== undefined
export const isWord = (cell: Cell): boolean => !isForbidden(cell) && !isNumber(cell)
export const isText = (cells: readonly Cell[]): boolean => cells.some(isWord) && !cells.some(isNumber)

const quoted = (cell: Cell): string =>
  String(cell).length > SHOWN_LENGTH ? `${String(cell).slice(0, SHOWN_LENGTH)}…` : String(cell)

/** A cell's score, or null where the pair is forbidden. */
export function scoreIn(cell: Cell, mark: DecimalMark | undefined): number | null {
  // Most cells of a large file are like this, and mean the same under any decimal mark.
  if (typeof cell === 'string' && PLAIN.test(cell)) return Number(cell)
  const score = readNumber(cell, mark)
  if (score !== undefined) return score
  if (isForbidden(cell)) return null
  const beyondDoubles = Math.abs(Number(cell)) === Infinity
  throw new Refusal(beyondDoubles ? 'scores.numberTooLarge' : 'scores.notANumber', { value: quoted(cell) })
}

/** A column's seats or a row's quantity. */
export function quantityIn(cell: Cell, mark: DecimalMark | undefined): number {
  const quantity = readNumber(cell, mark)
  if (quantity !== undefined && isQuantity(quantity)) return quantity
  throw new Refusal(cell === '' ? 'scores.noQuantity' : 'scores.badQuantity', {
    value: quoted(cell),
    limit: LIMITS.seats,
  })
}
