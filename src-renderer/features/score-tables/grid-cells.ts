import type { ScoreTable } from '@main/domain/model'
import type { TableSolution } from '@main/domain/score-tables/solution'
import { t, words } from '@renderer/api/words'
import type { CellAddress } from '@renderer/ui/grid/addresses'

export interface GridCell {
  readonly kind: 'fixed' | 'label' | 'quantity' | 'score'
  readonly shown: string
  /** What editing starts from, and copying takes. */
  readonly text: string
  /** How many units the solution sends through a score. */
  readonly chosen?: number
  /** A label for the part of a quantity that the solution leaves unassigned. */
  readonly left?: string
}

const plain = (value: number): string => String(value).replace('.', words.number(0.5)[1]!)
const figure = (value: number): Pick<GridCell, 'shown' | 'text'> => ({
  text: plain(value),
  shown: /e/.test(String(value)) ? plain(Number(value.toPrecision(3))) : words.number(Number(value.toPrecision(12))),
})

/** What the grid holds at each address: the labels, the scores with the solution on them, and the quantities. */
export function gridCells(table: ScoreTable, solution: TableSolution | null): (address: CellAddress) => GridCell {
  const chosen = new Map(solution?.assignments.map(({ row, column, count }) => [`${row} ${column}`, count]))
  const fixed = (text: string): GridCell => ({ kind: 'fixed', shown: text, text })
  const label = (text: string): GridCell => ({ kind: 'label', shown: text, text })

  return ({ row, column }) => {
    const [inSeats, inSupply] = [row === table.supply.length, column === table.seats.length]
    if (row < 0)
      return column < 0 ? fixed('') : inSupply ? fixed(t('scores.supply')) : label(table.columnLabels[column]!)
    if (column < 0) return inSeats ? fixed(t('word.seats')) : label(table.rowLabels[row]!)
    if (inSeats && inSupply) return fixed('')
    if (inSeats || inSupply) {
      const count = inSeats ? solution?.unfilled[column] : solution?.unassigned[row]
      const left = count ? t(inSeats ? 'scores.left.seats' : 'scores.left.supply', { count }) : undefined
      return { kind: 'quantity', ...figure(inSeats ? table.seats[column]! : table.supply[row]!), left }
    }
    const value = table.cells[row]![column] ?? null
    if (value === null) return { kind: 'score', shown: '', text: '' }
    return { kind: 'score', ...figure(value), chosen: chosen.get(`${row} ${column}`) }
  }
}
