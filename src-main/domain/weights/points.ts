import { Chains, places, type Judgement } from './chains'

export interface Cell {
  readonly value: number
  /** `open` pairs are neither answered nor settled by other answers. */
  readonly source: 'diagonal' | 'answered' | 'implied' | 'open'
}

/** The comparison table: answers always stand, chains of answers fill in the rest, and open pairs count as equal. */
export function pointsTable(count: number, judgements: readonly Judgement[]): Cell[][] {
  const chains = new Chains(count, judgements)
  const table = places(count).map((a) =>
    places(count).map((b): Cell => ({
      value: chains.points(a, b),
      source: a === b ? 'diagonal' : chains.settles(a, b) ? 'implied' : 'open',
    })),
  )
  for (const { first, second, value } of judgements) {
    table[first]![second] = { value, source: 'answered' }
    table[second]![first] = { value: 2 - value, source: 'answered' }
  }
  return table
}

export const rowSums = (table: readonly (readonly Cell[])[]): number[] =>
  table.map((row) => row.reduce((sum, { value }) => sum + value, 0))

/** A quality's weight is its share of all the points in the table, which add up to count². */
export function pointsWeights(count: number, judgements: readonly Judgement[]): number[] {
  if (judgements.length === 0) return places(count).map(() => 1 / count)
  return rowSums(pointsTable(count, judgements)).map((sum) => sum / count ** 2)
}
