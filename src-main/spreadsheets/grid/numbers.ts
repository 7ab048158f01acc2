import { Refusal } from '../../domain/refusal'
import { anyWord } from '../words/lists'
import type { Cell, Row } from './cells'

export type DecimalMark = '.' | ','

const PLAIN = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i
const CURRENCY = new RegExp(
  `(?:US|[RAC])?\\p{Sc}|(?<!\\p{L})(?:usd|eur|gbp|rub|chf|${anyWord('cell.currency')})\\.?(?!\\p{L})`,
  'iu',
)
const GROUPED = { '.': /^[-+]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/, ',': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ }
/** One thousand two hundred, or one and a fifth. */
const EITHER = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/
const LONGEST = 400

/** The digits of a number without its currency, percent sign, grouping spaces, an accountant's brackets. */
function stripFormatting(text: string): { digits: string; percent: boolean; money: boolean } {
  const bare = text.replace(CURRENCY, '')
  const digits = bare
    .replace(/%$/, '')
    .trim()
    .replace(/^[−–]/, '-')
    .replace(/^\(\s*(.*\S)\s*\)$/, '-$1')
    .replace(/^([-+])\s+/, '$1')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '')
  return { digits, percent: bare.endsWith('%'), money: bare !== text }
}

export const isMoney = (cell: Cell): boolean =>
  typeof cell === 'string' && parseNumber(cell) !== undefined && CURRENCY.test(cell)

export const isPercent = (cell: Cell): boolean => typeof cell === 'string' && cell.endsWith('%')

/**
 * A cell's finite number, or undefined. `45%` is 0.45. `mark` matters only for the likes of `1,234` and `1.234`,
 * which without it are read the English way.
 */
export function parseNumber(cell: Cell, mark?: DecimalMark): number | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : undefined
  if (/^\d{1,15}$/.test(cell)) return Number(cell)
  if (cell.length > LONGEST || !/\d/.test(cell)) return undefined
  const { digits, percent } = stripFormatting(cell)
  let plain: string
  if (EITHER.test(digits))
    plain = percent || digits.includes(mark ?? '.') ? digits.replace(',', '.') : digits.replace(/[.,]/, '')
  else if (PLAIN.test(digits)) plain = digits.replace(',', '.')
  else if (GROUPED['.'].test(digits)) plain = digits.replaceAll(',', '')
  else if (GROUPED[','].test(digits)) plain = digits.replaceAll('.', '').replace(',', '.')
  else return undefined
  // Moving the point in the text keeps 7.3% exactly 0.073.
  const value = !percent ? Number(plain) : /e/i.test(plain) ? Number(plain) / 100 : Number(`${plain}e-2`)
  return Number.isFinite(value) ? value : undefined
}

/** As `parseNumber`, but refuses `1,234` when nothing in the table tells what its comma means. */
export function readNumber(cell: Cell, mark: DecimalMark | undefined): number | undefined {
  if (!mark && typeof cell === 'string' && cell.includes(',') && cell.length <= LONGEST) {
    const { digits, percent, money } = stripFormatting(cell)
    if (EITHER.test(digits) && !percent && !money) throw new Refusal('import.ambiguousNumber', { value: cell })
  }
  return parseNumber(cell, mark)
}

/** The decimal mark that the table's unambiguous numbers use, if they agree on one. */
export function decimalMarkOf(rows: readonly Row[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>()
  let witnesses = 0
  for (const row of rows) {
    for (const cell of row) {
      if (typeof cell !== 'string' || cell.length < 3 || cell.length > 40 || !/[.,]\d/.test(cell)) continue
      const { digits } = stripFormatting(cell)
      if (EITHER.test(digits)) continue
      if (PLAIN.test(digits)) marks.add(digits.includes(',') ? ',' : '.')
      else if (GROUPED['.'].test(digits)) marks.add('.')
      else if (GROUPED[','].test(digits)) marks.add(',')
      else continue
      witnesses++
    }
    if (witnesses > 1000) break
  }
  return marks.size === 1 ? [...marks][0] : undefined
}
