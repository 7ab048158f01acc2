/** The index of the header row, and of the header column. */
export const HEADER = -1

/** A cell's place in a grid. The first cell after the headers is at 0, 0. */
export interface CellAddress {
  readonly row: number
  readonly column: number
}

/** A rectangle of cells, its edges included. */
export interface Area {
  readonly top: number
  readonly bottom: number
  readonly left: number
  readonly right: number
}

export const areaBetween = (a: CellAddress, b: CellAddress): Area => ({
  top: Math.min(a.row, b.row),
  bottom: Math.max(a.row, b.row),
  left: Math.min(a.column, b.column),
  right: Math.max(a.column, b.column),
})

export const inArea = ({ top, bottom, left, right }: Area, row: number, column: number): boolean =>
  row >= top && row <= bottom && column >= left && column <= right

/** The indexes from `first` to `last`, both included. */
export const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at)

const STEPS: Record<string, (far: number) => [rows: number, columns: number]> = {
  ArrowDown: (far) => [far, 0],
  ArrowUp: (far) => [-far, 0],
  ArrowRight: (far) => [0, far],
  ArrowLeft: (far) => [0, -far],
  PageDown: () => [10, 0],
  PageUp: () => [-10, 0],
  Home: (far) => [far > 1 ? -Infinity : 0, -Infinity],
  End: (far) => [far > 1 ? Infinity : 0, Infinity],
}

/** Where a key leads from a cell, as in a spreadsheet. The caller keeps the result inside its grid. */
export function addressAfter(
  { row, column }: CellAddress,
  { key, ctrlKey, metaKey }: KeyboardEvent,
): CellAddress | undefined {
  const step = STEPS[key]?.(ctrlKey || metaKey ? Infinity : 1)
  return step && { row: row + step[0], column: column + step[1] }
}
