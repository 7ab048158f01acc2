/** The `count` rows of greatest value, best first and in their given order among equals. Sorts only those it keeps. */
export function bestRows(
  rows: Int32Array | readonly number[],
  value: (row: number) => number,
  count: number,
): number[] {
  if (count === 0) return []
  const values = new Float64Array(rows.length)
  for (let at = 0; at < rows.length; at++) values[at] = value(rows[at]!)
  const least = values.toSorted().at(-count) ?? -Infinity
  const kept: number[] = []
  for (let at = 0; at < rows.length; at++) if (values[at]! >= least) kept.push(at)
  return kept
    .sort((a, b) => values[b]! - values[a]!)
    .slice(0, count)
    .map((at) => rows[at]!)
}
