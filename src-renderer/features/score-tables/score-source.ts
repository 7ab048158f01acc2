import { HEADER, span, type Area, type CellAddress } from '@renderer/ui/grid/addresses'
import type { CellSource, Texts } from '@renderer/ui/grid/source'
import type { GridCell } from './grid-cells'

interface Table {
  /** The bottom right cell. Its row and its column hold the quantities. */
  last(): CellAddress
  cellAt(address: CellAddress): GridCell
  /** Resolves to whether the texts were accepted. */
  enter(start: CellAddress, texts: Texts): Promise<boolean>
}

const mapArea = <T>({ top, bottom, left, right }: Area, make: (address: CellAddress) => T): T[][] =>
  span(top, bottom).map((row) => span(left, right).map((column) => make({ row, column })))

/** Along one axis: the labels, the scores or the quantities, whichever `index` is among. */
const bandOf = (index: number, last: number): [first: number, last: number] =>
  index === HEADER || index === last ? [index, index] : [0, last - 1]

/** A score table's cells, for the grid's editor. */
export function scoreSource({ last, cellAt, enter }: Table): CellSource {
  function write(area: Area, texts: Texts): Promise<boolean> {
    const width = texts[0]!.length
    const repeated = ({ row, column }: CellAddress): string =>
      texts[(row - area.top) % texts.length]![(column - area.left) % width]!
    // A ragged block is not repeated, since its gaps would forbid cells.
    const isRagged = texts.some(({ length }) => length !== width)
    return enter({ row: area.top, column: area.left }, isRagged ? texts : mapArea(area, repeated))
  }

  /** Forbids the scores in the area, or sets its quantities back to 1 if it has no scores. Labels stay. */
  function clear(area: Area): void {
    const kinds = mapArea(area, (address) => cellAt(address).kind)
    const kind = kinds.flat().includes('score') ? 'score' : 'quantity'
    const top = kinds.findIndex((row) => row.includes(kind))
    if (top < 0) return
    const texts = kinds
      .map((row) => row.filter((other) => other === kind).map(() => (kind === 'score' ? '' : '1')))
      .filter((row) => row.length > 0)
    void enter({ row: area.top + top, column: area.left + kinds[top]!.indexOf(kind) }, texts)
  }

  return {
    enterEdits: true,
    reopensRefused: true,
    pastesUnfocused: true,
    textAt: (address) => cellAt(address).text,
    isReadOnly: (address) => cellAt(address).kind === 'fixed',
    range: (area) => ({
      read: () => mapArea(area, (address) => cellAt(address).text),
      write: (texts) => write(area, texts),
      clear: () => clear(area),
    }),
    // A score is never repeated over labels or quantities, nor the other way round.
    fillableArea(area, from) {
      const [[top, bottom], [left, right]] = [bandOf(from.row, last().row), bandOf(from.column, last().column)]
      return {
        top: Math.max(area.top, top),
        bottom: Math.min(area.bottom, bottom),
        left: Math.max(area.left, left),
        right: Math.min(area.right, right),
      }
    },
  }
}
