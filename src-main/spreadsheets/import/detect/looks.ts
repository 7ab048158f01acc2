import { shareOf, type Cell } from '../../grid/cells'
import { isMoney, parseNumber } from '../../grid/numbers'
import { looksDated } from '../staffing/dates'
import { looksLikeJson } from '../staffing/json-lists'
import { looksRated, markOf, yesOrNo } from '../staffing/marks'
import type { Column } from './table-layout'

interface LookRule {
  readonly look: string
  /** The cells of a column that looks so. */
  readonly example: readonly Cell[]
  fits(cells: readonly Cell[]): boolean
}

const PROFILED = 60

const most =
  (test: RegExp | ((cell: Cell) => boolean), share = 0.7) =>
  (cells: readonly Cell[]): boolean =>
    shareOf(cells, test instanceof RegExp ? (cell) => test.test(String(cell).slice(0, 200)) : test) >= share
const differ = (cells: readonly Cell[]): boolean => new Set(cells).size > cells.length * 0.8
const isAnswer = (cell: Cell): boolean => /\p{L}/u.test(String(cell)) && !/^[xх]$/i.test(String(cell))

/** `Ann Lee`, `Lee, Ann`, `Орлов П. И.`, `Luc de Vries`. */
export const looksPersonal = (cell: Cell): boolean =>
  /^\p{Lu}[\p{L}'’-]+,?( (\p{Ll}{1,3} )?\p{Lu}[\p{L}'’.-]*){1,3}$/u.test(String(cell).slice(0, 80))

/** The first rule that fits says what a column's cells look like. With none, they are `words`. */
export const LOOK_RULES = [
  { look: 'empty', example: [], fits: (cells) => cells.length === 0 },
  { look: 'dates', example: ['2025-03-01 9:00', '01.02.2026'], fits: most(looksDated) },
  { look: 'emails', example: ['ann@example.org'], fits: most(/^[^\s@]+@\S+\.\w+$/) },
  { look: 'links', example: ['https://example.org/cv'], fits: most(/^(https?:\/\/|www\.)/i) },
  { look: 'phones', example: ['+44 20 7946 0000'], fits: most(/^(?=.*[-+(]|0)\+?[\d ()-]{9,20}$/) },
  { look: 'money', example: ['$31,000', '45 000 руб.'], fits: most(isMoney) },
  {
    look: 'amounts',
    example: [31_000, '450'],
    fits: most((cell) => Math.abs(parseNumber(cell) ?? 0) > 100, 0.51),
  },
  { look: 'yes-no', example: ['Yes', 'no'], fits: most((cell) => isAnswer(cell) && yesOrNo(cell) !== undefined, 0.9) },
  { look: 'numbers', example: [4, '2', '7,5'], fits: most((cell) => parseNumber(cell) !== undefined, 0.9) },
  { look: 'levels', example: ['Expert', 'x', '2 - Basic'], fits: most(looksRated, 0.5) },
  { look: 'json', example: ['{"Excel": 4}', "['SQL']"], fits: most((cell) => looksLikeJson(String(cell))) },
  {
    look: 'ids',
    example: ['E-117', 'c02'],
    fits: (cells) => most(/^[\p{L}#_-]{0,8}\d[\w-]*$/u)(cells) && differ(cells),
  },
  {
    look: 'names',
    example: ['Ann Lee', 'Ray, Bob'],
    fits: (cells) => most(looksPersonal)(cells) && differ(cells.flatMap((cell) => String(cell).split(', '))),
  },
  { look: 'prose', example: ['Would like to move to the night shift'], fits: most(/^(?:[^\s,;|]+ ){5}/, 0.4) },
  { look: 'lists', example: ['Excel; SQL', 'Welding|Rigging', 'Sales'], fits: most(/\S\s?[;|,\n]\s?\S/, 0.3) },
] as const satisfies readonly LookRule[]

export type Look = (typeof LOOK_RULES)[number]['look'] | 'words'

const looks = new WeakMap<readonly Cell[], Look>()

/** What a column's cells look like, whatever its header says. */
export function lookOf({ sample }: Pick<Column, 'sample'>): Look {
  if (!looks.has(sample)) {
    const step = Math.ceil(sample.length / PROFILED)
    const cells = sample.filter((_, at) => at % step === 0)
    looks.set(sample, LOOK_RULES.find((rule) => rule.fits(cells))?.look ?? 'words')
  }
  return looks.get(sample)!
}

export const looksLike = (column: Column, ...wanted: Look[]): boolean => wanted.includes(lookOf(column))

/** Levels, ticks, or numbers that some scale could turn into levels. */
export const holdsLevels = (column: Column): boolean => looksLike(column, 'yes-no', 'numbers', 'levels')

/** Levels or numbers of any size, as against text. */
export const holdsRatings = (column: Column): boolean => holdsLevels(column) || looksLike(column, 'amounts', 'money')

/** Text that could name people, positions or traits. */
export const holdsText = (column: Column): boolean => looksLike(column, 'words', 'names', 'ids', 'lists', 'prose')

export const largestIn = ({ sample }: Column): number =>
  Math.max(0, ...sample.map(markOf).map((mark) => (mark.is === 'number' ? mark.value : 0)))

/** Row numbers under any header. */
export const countsUp = ({ sample }: Column): boolean =>
  sample.length > 5 &&
  parseNumber(sample.at(-1)!)! > 5 &&
  sample.every((cell, at) => at === 0 || parseNumber(cell)! > parseNumber(sample[at - 1]!)!)
