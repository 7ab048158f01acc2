import type { CardGroup } from '@main/app/plan/board'

/** A row of cards. */
export interface Band {
  readonly index: number
  /** Set on the first band of a department. */
  readonly heading: CardGroup | null
  /** The place of its first card among all cards. */
  readonly first: number
  /** How many lines each of its cards has. */
  readonly lines: readonly number[]
}

/** A line of a card. */
export interface Spot {
  readonly card: number
  readonly line: number
}

export function bandsOf(groups: readonly CardGroup[], columns: number): Band[] {
  const bands: Band[] = []
  let first = 0
  for (const group of groups) {
    for (let at = 0; at < group.lines.length; at += columns) {
      const lines = group.lines.slice(at, at + columns)
      bands.push({ index: bands.length, heading: at === 0 && group.department !== null ? group : null, first, lines })
      first += lines.length
    }
  }
  return bands
}

export const bandOf = (bands: readonly Band[], card: number): Band => bands.findLast(({ first }) => first <= card)!

/** Where a key leads, or null for any other key. With `wholeCards`, up and down skip the lines within a card. */
export function spotAfter(bands: readonly Band[], { card, line }: Spot, key: string, wholeCards: boolean): Spot | null {
  const lastCard = bands.at(-1)!.first + bands.at(-1)!.lines.length - 1
  function nearest(wanted: number, wantedLine: number): Spot {
    const found = Math.max(0, Math.min(lastCard, wanted))
    const { first, lines } = bandOf(bands, found)
    return { card: found, line: Math.min(wantedLine, lines[found - first]! - 1) }
  }

  const band = bandOf(bands, card)
  function vertical(step: 1 | -1, skip: boolean): Spot {
    const isWithin = line + step >= 0 && line + step < (band.lines[card - band.first] ?? 0)
    if (isWithin && !skip) return { card, line: line + step }
    const next = bands[band.index + step]
    if (!next) return nearest(card, line)
    return nearest(next.first + Math.min(card - band.first, next.lines.length - 1), step > 0 || skip ? 0 : Infinity)
  }

  const moves: Record<string, () => Spot> = {
    ArrowLeft: () => nearest(card - 1, line),
    ArrowRight: () => nearest(card + 1, line),
    ArrowUp: () => vertical(-1, wholeCards),
    ArrowDown: () => vertical(1, wholeCards),
    PageUp: () => vertical(-1, true),
    PageDown: () => vertical(1, true),
    Home: () => nearest(0, 0),
    End: () => nearest(lastCard, Infinity),
  }
  return moves[key]?.() ?? null
}
