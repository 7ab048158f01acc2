export type Square = readonly (readonly bigint[])[]
export type Spot = readonly [row: number, column: number]

export interface Zeros {
  /** A maximum matching: as many zeros as possible with no two in one row or column, sorted by row. */
  readonly independent: readonly Spot[]
  /** Lines that cover every zero. By König's theorem there are as many as independent zeros, and no fewer will do. */
  readonly rowLines: readonly number[]
  readonly columnLines: readonly number[]
}

/**
 * Extends the matching `start`, so that each step differs little from the last. Cells of it that are not zeros are
 * ignored.
 */
export function zerosOf(square: Square, start: readonly Spot[] = []): Zeros {
  const lines = [...square.keys()]
  const rowIn = new Map(
    start.filter(([row, column]) => square[row]![column] === 0n).map(([row, column]) => [column, row]),
  )
  const hasZero = (row: number): boolean => [...rowIn.values()].includes(row)

  /** Looks for a chain of zeros from `row` to a column with no chosen zero, and swaps the choices along it. */
  function augment(row: number, seen: Set<number>): boolean {
    const zeros = lines.filter((column) => square[row]![column] === 0n)
    for (const column of zeros.sort((a, b) => Number(rowIn.has(a)) - Number(rowIn.has(b)))) {
      if (seen.has(column)) continue
      seen.add(column)
      if (rowIn.has(column) && !augment(rowIn.get(column)!, seen)) continue
      rowIn.set(column, row)
      return true
    }
    return false
  }
  for (const row of lines) if (!hasZero(row)) augment(row, new Set())

  // The matching is now maximum. The cover is the columns that the failed searches reach, and the matched rows that
  // they do not.
  const reached = new Set<number>()
  for (const row of lines) if (!hasZero(row)) augment(row, reached)
  const independent = [...rowIn].map(([column, row]): Spot => [row, column]).sort(([a], [b]) => a - b)
  return {
    independent,
    rowLines: independent.filter(([, column]) => !reached.has(column)).map(([row]) => row),
    columnLines: lines.filter((column) => reached.has(column)),
  }
}
