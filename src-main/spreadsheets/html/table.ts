import { BLANK_ROW, checkExtent, type Cell, type Range, type Row } from '../grid/cells'
import { parseNumber } from '../grid/numbers'

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*["']?([^\\s"'>]*)`, 'i').exec(tag)?.[1]
const spanOf = (tag: string, name: string): number =>
  /span/i.test(tag) ? Math.max(1, parseInt(attribute(tag, name) ?? '') || 1) : 1

/** One `<table>` while it is read. As in a browser, a new cell or row closes the one before it. */
export class HtmlTable {
  readonly rows: Row[] = []
  readonly merges: Range[] = []
  private cells: Cell[] | undefined
  private open: { readonly column: number; readonly tag: string; text: string } | undefined
  private column = 0
  /** For each column, the last row that a cell from above covers. */
  private readonly covered: number[] = []

  /** `count` is told of every cell, so that it can hold the page to the limits. */
  constructor(private readonly count: (cells: number) => void) {}

  startRow(): void {
    this.endRow()
    this.cells = []
    this.column = 0
  }

  startCell(tag: string): void {
    this.endCell()
    if (!this.cells) this.startRow()
    const top = this.rows.length
    while ((this.covered[this.column] ?? -1) >= top) this.column++
    const left = this.column
    const [right, bottom] = [left + spanOf(tag, 'colspan') - 1, top + spanOf(tag, 'rowspan') - 1]
    checkExtent(bottom + 1, right + 1, 0)
    this.count(right + 1 - this.cells!.length)
    for (; this.column <= right; this.column++) this.covered[this.column] = bottom
    while (this.cells!.length <= right) this.cells!.push('')
    // Excel also spans cells that a long text merely runs over.
    if ((right > left || bottom > top) && !/mso-ignore:\s*colspan/.test(tag))
      this.merges.push({ top, left, bottom, right })
    this.open = { column: left, tag, text: '' }
  }

  write(text: string): void {
    if (this.open) this.open.text += text
  }

  endCell(): void {
    if (!this.open) return
    const { column, tag } = this.open
    const lines = this.open.text.split('\n').map((line) => line.replace(/\s+/g, ' ').trim())
    const text = lines.filter(Boolean).join('\n')
    // Excel shows a rounded number, and keeps the whole one in the tag.
    const exact = tag.includes('x:num') ? Number(attribute(tag, 'x:num') || NaN) : NaN
    const isRounded = Number.isFinite(exact) && !/%$|^0\d/.test(text) && parseNumber(text) !== undefined
    this.cells![column] = isRounded ? exact : text
    this.open = undefined
  }

  endRow(): void {
    this.endCell()
    if (!this.cells) return
    while (this.cells.at(-1) === '') this.cells.pop()
    checkExtent(this.rows.push(this.cells.length > 0 ? this.cells : BLANK_ROW), 0, 0)
    this.cells = undefined
  }
}
