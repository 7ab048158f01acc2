import type { MessageKey, Params } from '@locales'
import { Refusal } from '../../../domain/refusal'
import { columnLetters, placeIn, type Cell, type Sheet } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'

export const refusal = (sheet: Sheet, code: MessageKey, params: Params, row?: number, column?: number): Refusal =>
  new Refusal(code, params, { place: placeIn(sheet, row, column) })
export const address = (row: number, column: number): string => `${columnLetters(column)}${row + 1}`

export function numberIn(cell: Cell): number | undefined {
  // No answer runs into thousands, so a comma is always the decimal mark.
  const parts = typeof cell === 'number' ? [cell] : cell.split(/[/⁄]/).map((part) => part.trim().replace(',', '.'))
  const [top, bottom] = [parseNumber(parts[0]!), parseNumber(parts[1] ?? 1)]
  return parts.length > 2 || top === undefined || !bottom ? undefined : top / bottom
}
