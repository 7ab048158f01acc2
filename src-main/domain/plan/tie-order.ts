import type { Candidate, Position } from '../model'
import { nameKey } from '../names/names'

type Named = Candidate | Position

/** Items in the order that settles ties, with the hashes that gave it. */
export interface TieOrder {
  readonly items: readonly Named[]
  readonly hashes: Float64Array
  /** The index of the item at each place in that order. */
  readonly order: Int32Array
  /** The inverse of `order`. */
  readonly placeOf: Int32Array
}

const externalIdOf = (item: Named): string => ('externalId' in item ? item.externalId : '')
const sameName = (a: Named, b: Named | undefined): boolean =>
  a === b || (a.name === b?.name && externalIdOf(a) === externalIdOf(b))

/** Two FNV-style lanes with a final mix, giving 52 bits. Changing it would change which of two tied plans is shown. */
function hash(text: string): number {
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193)
    high = Math.imul(high ^ low ^ (high >>> 13), 0x85ebca6b)
  }
  high = Math.imul(high ^ (high >>> 16), 0xc2b2ae35)
  return ((high ^ (high >>> 15)) >>> 0) * 2 ** 20 + (low >>> 12)
}

/** Ties go to whoever comes first, so this is an order that neither entry nor the alphabet decides. */
export function tieOrder(items: readonly Named[], previous?: TieOrder): TieOrder {
  if (previous?.items.length === items.length && items.every((item, at) => sameName(item, previous.items[at]))) {
    return { ...previous, items }
  }
  const known = new Map(previous?.items.map((item, at) => [item, previous.hashes[at]!]))
  const hashes = Float64Array.from(
    items.map((item) => known.get(item) ?? hash(`${nameKey(item.name)}\n${nameKey(externalIdOf(item))}`)),
  )
  const order = Int32Array.from([...items.keys()].sort((a, b) => hashes[a]! - hashes[b]!))
  const placeOf = new Int32Array(items.length)
  order.forEach((index, place) => (placeOf[index] = place))
  return { items, hashes, order, placeOf }
}
