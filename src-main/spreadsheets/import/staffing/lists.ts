import { tidyName } from '../../../domain/names/names'
import { shareOf, type Cell } from '../../grid/cells'
import { anyWord, wholeInAnyCase } from '../../words/lists'
import { markOf } from './marks'

export type Separator = ';' | ',' | '|' | ' / '

/**
 * The items of a list in a cell. A line break also ends an item, unless the list has separators of its own. An item in
 * quotes may hold the separator, and a comma inside brackets or a number is none.
 */
export function splitList(text: string, separator: Separator = ';'): string[] {
  if (separator === ' / ') return text.split(separator).flatMap((item) => item.trim() || [])
  const lines = !text.includes(separator)
  if (separator === ';' && !text.includes('"'))
    return text.split(lines ? /[\r\n]/ : ';').flatMap((item) => item.trim() || [])
  const items: string[] = []
  let [start, depth, blank] = [0, 0, true]
  for (let at = 0; at <= text.length; at++) {
    const char = text[at]
    if (char === '"' && blank) {
      let close = text.indexOf('"', at + 1)
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
      if (close >= 0) at = close
    } else if (char === '(') depth++
    else if (char === ')') depth = Math.max(0, depth - 1)
    const inside = separator === ',' && (depth > 0 || /^\d,\d$/.test(text.slice(Math.max(0, at - 1), at + 2)))
    if (char === undefined || (char === separator && !inside) || (lines && char === '\n')) {
      items.push(text.slice(start, at).trim())
      ;[start, depth, blank] = [at + 1, 0, true]
    } else blank &&= char.trim() === ''
  }
  return items.filter(Boolean)
}

const EMPTY_LIST = wholeInAnyCase(`([-–—?]*|${anyWord('cell.emptyList')})\\.?`)

/** What people write in place of a list when there is nothing to put in it. */
export const saysNothing = (text: string): boolean => EMPTY_LIST.test(text)

/** A name as a list's item. */
export const quoted = (name: string): string =>
  /[;,:"()=•|]| [-–—] |^[-–—*·]|^\d+\. |\.$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name

export const unquoted = (item: string): string =>
  tidyName(
    item.length > 2 && item.startsWith('"') && item.endsWith('"') ? item.slice(1, -1).replaceAll('""', '"') : item,
  )

/** An item's trait, and what follows it: `Excel: 3`, `Excel (advanced)`, `Excel - 3`. */
export function splitItem(item: string, isTrait: (name: string) => boolean): [name: string, mark?: string] {
  let text = tidyName(item).replace(/^([•·] ?|[*–—-] |\d{1,2}[.)] )/, '')
  if (text.length > 1000) return [text]
  const inQuotes = /^(".+")(?: ?: ?([^"]*))?$/.exec(text)
  if (inQuotes) return [unquoted(inQuotes[1]!), inQuotes[2] || undefined]
  if (isTrait(text)) return [text]
  // A list that is written as a sentence ends with a full stop.
  if (/^[^.]{3,}\.$/.test(text)) text = text.slice(0, -1)
  if (isTrait(text)) return [text]
  const colon = text.lastIndexOf(':')
  if (colon > 0) {
    const [name, mark] = [text.slice(0, colon).trim(), text.slice(colon + 1).trim()]
    if (mark === '') return [name]
    if (markOf(mark).is !== 'unknown' || /^([-+]?\d|nan$|inf)/i.test(mark) || isTrait(name)) return [name, mark]
  }
  const [, name, mark] =
    /^(.+) \(([^()]+)\)$/.exec(text) ?? /^(.+) [-–—=] (.+)$/.exec(text) ?? /^(.+)=(.+)$/.exec(text) ?? []
  const meant = mark === undefined ? undefined : markOf(mark)
  const isLevel =
    meant?.is === 'number' ? meant.value >= 0 && meant.value <= 5 : meant?.is === 'level' && mark!.length > 1
  return isLevel ? [name!, mark] : [text]
}

const BARE_LEVEL = /(?<=[\p{L}+#])[ -](\d)$/u

export const withColon = (item: string): string => item.replace(BARE_LEVEL, ': $1')

/** `Excel 4` gives a level only where nearly all items end so. `Python 3` may be a name, and so are `Unit 1; Unit 2`. */
export function endInLevels(cells: readonly Cell[], isTrait: (name: Cell) => boolean): boolean {
  const lists = cells.map((cell) =>
    String(cell)
      .split(/[;,|\n]/, 50)
      .flatMap((item) => item.trim() || []),
  )
  const namesIn = (items: readonly string[]): number => new Set(items.map((item) => item.replace(BARE_LEVEL, ''))).size
  return (
    shareOf(lists.flat(), (item) => BARE_LEVEL.test(String(item)) && !isTrait(item)) > 0.9 &&
    lists.some(({ length }) => length > 1) &&
    lists.every((items) => namesIn(items) === items.length)
  )
}
