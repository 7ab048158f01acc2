import { MAX_LEVEL } from '../../../domain/model'
import { nameKey } from '../../../domain/names/names'
import type { Cell, Row } from '../../grid/cells'
import { isPercent, parseNumber } from '../../grid/numbers'
import { anyWord, whole } from '../../words/lists'

/** What a cell of a grid says. A `number` is on the table's scale; a `level` is on ours, and null is "not rated". */
export type Mark =
  | { readonly is: 'number'; readonly value: number; readonly percent: boolean }
  | { readonly is: 'level'; readonly level: number | null }
  | { readonly is: 'unknown' }

const YES = whole('[x✓✔☑✅√v+]', anyWord('cell.yes'))
const NO = whole('[✗✘❌☐]', anyWord('cell.no'))
/** A column of yes and no also takes answers that are no levels, such as `required` and `optional`. */
const FLAG_ON = whole('1([.,]0+)?', anyWord('cell.flagOn'))
const FLAG_OFF = whole('0([.,]0+)?', '[-–—]', anyWord('cell.flagOff'))

/** A1 to C2 are the European language levels, which a Cyrillic keyboard types with look-alike letters. */
const LEVEL_WORDS: readonly (readonly [level: number | null, pattern: RegExp])[] = [
  [null, whole('[-–—?]?', anyWord('level.notRated'))],
  [MAX_LEVEL, YES],
  [0, NO],
  [1, whole('[aа]1', anyWord('level.1'))],
  [2, whole('[aа]2', anyWord('level.2'))],
  [3, whole('[bв]1', anyWord('level.3'))],
  [4, whole('[bв]2', anyWord('level.4'))],
  [5, whole('[cс][12]', anyWord('level.5'))],
]
const SHARE = whole(`(?<part>\\d+(?:[.,]\\d+)?) ?(?:/|${anyWord('level.outOf')}) ?(?<top>5|10|100)`)
const NUMBERED_LEVEL = whole(`${anyWord('level.word', 'level.abbreviation')} ?(?<number>\\d)`)
const DAY_AND_MONTH = new RegExp(`^\\d+-${anyWord('cell.month')}(?![\\p{L}\\d_])`, 'u')

/** The same for every spelling of one mark. */
export const markKey = (cell: Cell): string =>
  nameKey(String(cell))
    .replaceAll('\ufe0f', '')
    .replace(/^[х×]$/, 'x')

export function markOf(cell: Cell): Mark {
  if (typeof cell === 'string' && cell.length > 80) return { is: 'unknown' }
  const key = markKey(cell)
  // No level runs to thousands, so a comma or a point is a decimal mark.
  const value = parseNumber(typeof cell === 'number' ? cell : key, key.includes(',') ? ',' : '.')
  if (value !== undefined) return { is: 'number', value, percent: isPercent(key) }
  const word = LEVEL_WORDS.find(([, pattern]) => pattern.test(key))
  if (word) return { is: 'level', level: word[0] }
  if (/^[★⭐]{1,5}☆*$/u.test(key)) return { is: 'level', level: key.replaceAll('☆', '').length }
  const share = SHARE.exec(key)?.groups
  const part = share ? (MAX_LEVEL * parseNumber(share.part!, ',')!) / Number(share.top) : Infinity
  if (part <= MAX_LEVEL) return { is: 'level', level: part }
  const labelled =
    /^(?<number>\d{1,2}) ?[-–—:=.(] ?\p{L}/u.exec(key) ??
    /^[\p{L} ]+\((?<number>\d)\)$/u.exec(key) ??
    NUMBERED_LEVEL.exec(key)
  // A spreadsheet turns 3-4 into 3-Apr, which is no level.
  if (labelled && !DAY_AND_MONTH.test(key))
    return { is: 'number', value: Number(labelled.groups!.number), percent: false }
  return { is: 'unknown' }
}

/** A mark's level, where plain numbers run from 0 to `scale`. Null is "not rated", and undefined is no level. */
export function levelOf(mark: Mark, scale: number = MAX_LEVEL): number | null | undefined {
  if (mark.is !== 'number') return mark.is === 'level' ? mark.level : undefined
  const top = mark.percent ? 1 : scale
  if (mark.value < 0 || mark.value > top) return undefined
  // Rounding drops the error of binary fractions, so that 7% is exactly 0.35.
  return top === MAX_LEVEL ? mark.value : Number(((mark.value * MAX_LEVEL) / top).toFixed(10))
}

/** The level that somebody typed or pasted, read as the importer reads a cell. */
export const parseLevel = (text: string): number | null | undefined => levelOf(markOf(text))

/** Whether a cell could be a rating: a known mark, a symbol that a legend might explain, or a formula's error. */
export const looksRated = (cell: Cell): boolean =>
  typeof cell === 'number' || [...cell.slice(0, 8)].length <= 1 || /^[#=]/.test(cell) || markOf(cell).is !== 'unknown'

export function yesOrNo(cell: Cell): boolean | undefined {
  const key = markKey(cell)
  if (YES.test(key) || FLAG_ON.test(key)) return true
  return NO.test(key) || FLAG_OFF.test(key) ? false : undefined
}

/** The marks that these rows explain, as `x = trained, o = none` or in two cells side by side. */
export function legendIn(rows: readonly Row[]): Map<string, number | null> {
  const legend = new Map<string, number | null>()
  for (const row of rows) {
    const cells = row.filter((cell) => cell !== '').slice(0, 20)
    const written = cells.flatMap((cell) => [
      ...String(cell)
        .slice(0, 500)
        .matchAll(/(?:^|[\s,;(])([^\s\d,;]{1,2}) ?(?:=|[-–—:] ) ?([^,;)]+)/gu),
    ])
    const pairs = [...written.map((match) => match.slice(1)), ...(cells.length === 2 ? [cells] : [])]
    for (const [mark, meaning] of pairs as Cell[][]) {
      const meant = markOf(meaning!)
      if (String(mark).length > 2 || markOf(mark!).is === 'number') continue
      if (meant.is === 'level') legend.set(markKey(mark!), meant.level)
      else if (meant.is === 'number' && meant.value >= 0 && meant.value <= MAX_LEVEL)
        legend.set(markKey(mark!), meant.value)
    }
  }
  return legend
}
