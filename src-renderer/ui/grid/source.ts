import type { Area, CellAddress } from './addresses'

/** Cells as text, row by row. The editor knows nothing of what the text means. */
export type Texts = string[][]

/** A block of cells. It keeps to the same records even if the grid is sorted before a command is sent. */
export interface CellRange {
  /** Returns a promise only if the page has to ask for the cells, and then undefined means that it failed. */
  read(): Texts | Promise<Texts | undefined>
  /** Writes as one undo step, repeating `texts` to cover the range. Resolves to whether they were accepted. */
  write(texts: Texts): Promise<boolean>
  /** What Delete and Cut do. */
  clear(): void
}

/** What a feature supplies to make its grid editable. */
export interface CellSource {
  range(area: Area): CellRange
  /** The text that editing a cell starts from. Undefined while its row is loading. */
  textAt(address: CellAddress): string | undefined
  isReadOnly?(address: CellAddress): boolean
  /** The part of a selection that text entered at `from` may be repeated over. By default, all of it. */
  fillableArea?(area: Area, from: CellAddress): Area
  /** Sees a paste first, and returns true if it has dealt with it. */
  interceptPaste?(text: string, texts: Texts): boolean
  onCancel?(): void
  /** Enter edits the active cell, instead of moving down. */
  readonly enterEdits?: boolean
  /** Refused text comes back in its cell, to be corrected. */
  readonly reopensRefused?: boolean
  /** A paste goes to the grid even when nothing has the focus. */
  readonly pastesUnfocused?: boolean
}
