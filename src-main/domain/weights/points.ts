import type { Answer, Id } from '../model'

export interface PointsCell {
  readonly points: number
  /** `open` pairs are neither answered nor settled by other answers, and count as equal. */
  readonly source: 'diagonal' | 'answered' | 'implied' | 'open'
}

/** The comparison table: answers always stand, and chains of answers fill in the rest. */
export function pointsTable(traitIds: readonly Id[], answers: readonly Answer[]): PointsCell[][] {
  const index = new Map(traitIds.map((id, at) => [id, at]))
  const answered = traitIds.map(() => new Map<number, number>())
  // Bit b of leadsTo[a]: a chain of "at least as important" answers leads from a to b.
  const leadsTo = traitIds.map(() => 0n)
  const bits = traitIds.map((_, at) => 1n << BigInt(at))
  for (const { first, second, value } of answers) {
    const [a, b] = [index.get(first)!, index.get(second)!]
    answered[a]!.set(b, value)
    answered[b]!.set(a, 2 - value)
    if (value >= 1) leadsTo[a]! |= bits[b]!
    if (value <= 1) leadsTo[b]! |= bits[a]!
  }
  const leads = (a: number, b: number): boolean => (leadsTo[a]! & bits[b]!) !== 0n
  for (const via of traitIds.keys()) for (const a of traitIds.keys()) if (leads(a, via)) leadsTo[a]! |= leadsTo[via]!

  return traitIds.map((_, a) =>
    traitIds.map((_, b): PointsCell => {
      if (a === b) return { points: 1, source: 'diagonal' }
      const points = answered[a]!.get(b)
      if (points !== undefined) return { points, source: 'answered' }
      const [down, up] = [leads(a, b), leads(b, a)]
      return { points: 1 + Number(down) - Number(up), source: down || up ? 'implied' : 'open' }
    }),
  )
}

export const rowSums = (table: readonly (readonly PointsCell[])[]): number[] =>
  table.map((row) => row.reduce((sum, { points }) => sum + points, 0))

export const pointsWeights = (traitIds: readonly Id[], answers: readonly Answer[]): number[] =>
  rowSums(pointsTable(traitIds, answers)).map((sum) => sum / traitIds.length ** 2)
