import { nameKey, tidyName } from '../../../domain/names/names'
import type { Cell } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { anyWord, headerKey, whole } from '../../words/lists'
import { saysNothing, unquoted } from './lists'
import { yesOrNo } from './marks'

type IsPosition = (name: string) => boolean

const ORDINALS = ([1, 2, 3, 4, 5, 6] as const).map(
  (rank) => new RegExp(`(?:^| )${anyWord(`ordinal.${rank}`)}(?: |$)`, 'u'),
)
const NO_WISH = whole(anyWord('cell.noWish'))
const RANK_IN_WORDS = whole(`(?:${anyWord('clue.choice')} )?\\S+(?: \\S{1,2})?(?: ${anyWord('clue.choice')})?`)
/** A name in quotes, or whatever stands before the next separator. */
const ITEM = /\s*("(?:[^"]|"")+"(?=\s*(?:[;=\n]|$))|[^;=\n]*)\s*([;=\n]|$)/g
const LOOSE_SEPARATOR = /\s*(?:[,|>]| \/ )\s*(?![^(]*\))/
const LONGEST_RANK = 40

/** The number in `First choice`, `2nd preference` or `Choice 3`. */
export function ordinalIn(text: string): number | undefined {
  const key = headerKey(text.replace(/[()]/g, ' '))
  const digits = [...key.matchAll(/(?:^|[ #\p{L}])(\d{1,3})(?:\p{L}{1,3})?(?= |$)/gu)].at(-1)?.[1]
  return ORDINALS.findIndex((pattern) => pattern.test(key)) + 1 || Number(digits) || undefined
}

const wishesNothing = (text: string): boolean => saysNothing(text) || NO_WISH.test(nameKey(text))

/** A cell in a grid of ranks: `2`, `2nd choice`, or a tick for 1. Null for no wish, and undefined for anything else. */
export function rankIn(cell: Cell = ''): number | null | undefined {
  const number = parseNumber(cell)
  if (number !== undefined) return number === 0 ? null : Number.isInteger(number) && number > 0 ? number : undefined
  const text = String(cell)
  if (text.length > LONGEST_RANK) return undefined
  if (wishesNothing(text) || yesOrNo(text) === false) return null
  return yesOrNo(text) ? 1 : RANK_IN_WORDS.test(headerKey(text)) ? ordinalIn(text) : undefined
}

/** Forms part a list with commas, and people number it. Either counts only where the item as it stands is no position. */
function namesIn(item: string, isPosition: IsPosition): string[] {
  if (item.startsWith('"') || isPosition(item)) return [unquoted(item)]
  const bare = (name: string): string => (isPosition(name) ? name : name.replace(/^([•*-] ?|\d{1,2}[.)] ?)|\.$/g, ''))
  const parts = item.length > 5000 ? [] : item.split(LOOSE_SEPARATOR).map(bare)
  const names = !isPosition(bare(item)) && parts.some(isPosition) ? parts : [bare(item)]
  return names.filter((name) => isPosition(name) || !wishesNothing(name))
}

/** The tiers of names in `Sales; Buyer = Clerk; Driver`. */
export function tiersIn(cell: Cell, isPosition: IsPosition): string[][] {
  const tiers: string[][] = []
  let tied = false
  for (const [, item, separator] of String(cell).matchAll(ITEM)) {
    for (const name of item!.trim() ? namesIn(tidyName(item!), isPosition) : []) {
      if (tied && tiers.length > 0) tiers.at(-1)!.push(name)
      else tiers.push([name])
      tied = false
    }
    tied = separator === '='
  }
  return tiers
}

/** A position's name as `tiersIn` reads it back. */
export const quotedWish = (name: string): string => (/[;="]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)

/** The position in the header of a grid of ranks, without a form's wording: `Rank the roles [Sales]`, `Rank: Sales`. */
export function positionNameIn(header: string, isPosition: IsPosition): string {
  if (isPosition(header)) return header
  const inBrackets = /\[([^[\]]+)\]$/.exec(header)?.[1]
  const parts = [/^.+?(?::|\?| [-–—]) (.+)$/, /^\S+[ _](.+)$/, /^(.+)[ _]\S+$/].flatMap(
    (form) => form.exec(header)?.[1] ?? [],
  )
  return inBrackets?.trim() ?? parts.find(isPosition) ?? header
}
