import { z } from 'zod'
import { describe, INTERNAL, listOf, recordId, required } from '../description'

type Cells = readonly (readonly (number | null)[])[]

// By hand, as there may be millions of cells.
const isCells = (rows: unknown): boolean =>
  Array.isArray(rows) &&
  rows.every((row) => Array.isArray(row) && row.every((cell) => cell === null || Number.isFinite(cell)))

const TEXT = { privacy: 'free-text', changed: null } as const
const quantities = listOf(z.number().min(0))

/** Numbers that the manager already has, solved apart from the staffing plan. */
export const scoreTable = describe(
  {
    id: recordId,
    name: required(z.string(), TEXT),
    goal: required(z.enum(['max', 'min']), INTERNAL),
    rowLabels: required(listOf(z.string()), TEXT),
    columnLabels: required(listOf(z.string()), TEXT),
    /** Null is forbidden. */
    cells: required(z.custom<Cells>(isCells), INTERNAL),
    /** How many each row can send. */
    supply: required(quantities, INTERNAL),
    /** How many each column can take. */
    seats: required(quantities, INTERNAL),
  },
  {
    // A row or column that stands for the person holds their scores.
    withoutPerson(table, isPerson) {
      const [rows, columns] = [table.rowLabels.map(isPerson), table.columnLabels.map(isPerson)]
      if (!rows.includes(true) && !columns.includes(true)) return table
      const cells = table.cells.map((line, row) => line.map((cell, at) => (rows[row] || columns[at] ? null : cell)))
      return { ...table, cells }
    },
    isConsistent: ({ rowLabels, columnLabels, cells, supply, seats }) =>
      [supply, cells].every(({ length }) => length === rowLabels.length) &&
      [seats, ...cells].every(({ length }) => length === columnLabels.length),
  },
)
