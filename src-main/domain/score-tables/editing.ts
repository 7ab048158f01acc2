import { checkTableSize, type Scores } from './scores'

export type Axis = 'rows' | 'columns'

/** The label for a new row or column, by its number. */
export type Namer = (axis: Axis, number: number) => string

/** The table with `count` new rows or columns inserted at `at`. Their cells are empty, which forbids those pairs. */
export function withLines(table: Scores, axis: Axis, at: number, count: number, name: Namer): Scores {
  if (count <= 0) return table
  const { rowLabels, columnLabels, cells, supply, seats } = table
  const taken = axis === 'rows' ? rowLabels : columnLabels
  checkTableSize(rowLabels.length + (axis === 'rows' ? count : 0), columnLabels.length + (axis === 'rows' ? 0 : count))
  const insert = <T>(items: readonly T[], make: (offset: number) => T): T[] => [
    ...items.slice(0, at),
    ...Array.from({ length: count }, (_, offset) => make(offset)),
    ...items.slice(at),
  ]
  const used = new Set(taken)
  let number = taken.length
  const labels = insert(taken, () => {
    while (used.has(name(axis, ++number)));
    return name(axis, number)
  })
  return axis === 'rows'
    ? {
        ...table,
        rowLabels: labels,
        supply: insert(supply, () => 1),
        cells: insert(cells, () => seats.map(() => null)),
      }
    : {
        ...table,
        columnLabels: labels,
        seats: insert(seats, () => 1),
        cells: cells.map((row) => insert(row, () => null)),
      }
}

export function withoutLines(table: Scores, axis: Axis, at: number, count: number): Scores {
  const cut = <T>(items: readonly T[]): T[] => items.toSpliced(at, count)
  return axis === 'rows'
    ? { ...table, rowLabels: cut(table.rowLabels), supply: cut(table.supply), cells: cut(table.cells) }
    : { ...table, columnLabels: cut(table.columnLabels), seats: cut(table.seats), cells: table.cells.map(cut) }
}

export function blankTable(title: string, size: number, name: Namer): Scores {
  const none: Scores = { name: title, goal: 'max', rowLabels: [], columnLabels: [], cells: [], supply: [], seats: [] }
  return withLines(withLines(none, 'columns', 0, size, name), 'rows', 0, size, name)
}

export const isBlank = ({ cells }: Scores): boolean => cells.every((row) => row.every((cell) => cell === null))
