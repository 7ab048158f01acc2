import { cellsOf, textOf } from '@renderer/ui/clipboard'
import type { Selection } from '@renderer/ui/grid/selection'
import { isCommand, addressAfter, type CellAddress } from '@renderer/ui/grid/addresses'
import { nextTick, shallowRef, type Ref, type ShallowRef } from 'vue'
import type { GridCell } from './grid-cells'

interface Entry {
  readonly address: CellAddress
  text: string
  /** Begun by typing over the cell, so that the arrow keys still move on, as in a spreadsheet. */
  readonly over: boolean
}

interface Grid {
  readonly active: Ref<CellAddress>
  readonly selection: Selection
  cellAt(address: CellAddress): GridCell
  /** Resolves to whether the texts were taken. */
  enter(address: CellAddress, texts: string[][]): Promise<boolean>
  /** Whether a pasted block is a whole table, and was taken as one. */
  replaced(text: string, cells: string[][]): boolean
  cancelled(): void
  focus(): void
}

export interface GridEditing {
  readonly entry: ShallowRef<Entry | null>
  begin(text?: string): void
  commit(): void
  onKey(event: KeyboardEvent): void
  onCopy(event: ClipboardEvent): void
  onPaste(event: ClipboardEvent): void
}

const span = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, at) => from + at)

/** A spreadsheet's keys and clipboard. */
export function useGridEditing({ active, selection, cellAt, enter, replaced, cancelled, focus }: Grid): GridEditing {
  const { area, select, handleKey } = selection
  const entry = shallowRef<Entry | null>(null)
  /** The column where a run of Tabs began, which Enter goes back to. */
  let tabbedFrom: number | undefined

  function begin(text?: string): void {
    const cell = cellAt(active.value)
    if (cell.kind === 'fixed') return
    select(active.value)
    entry.value = { address: active.value, text: text ?? cell.text, over: text !== undefined }
    void nextTick(focus)
  }

  async function commit(): Promise<void> {
    const done = entry.value
    entry.value = null
    if (!done || (!done.over && done.text === cellAt(done.address).text)) return
    if ((await enter(done.address, [[done.text]])) || entry.value) return
    select(done.address)
    entry.value = { ...done, over: false }
    void nextTick(focus)
  }

  function onEntryKey(event: KeyboardEvent, { address, over }: Entry): boolean {
    const back = event.shiftKey ? -1 : 1
    let next = over && event.key.startsWith('Arrow') ? addressAfter(address, event) : undefined
    if (event.key === 'Tab') next = { row: address.row, column: address.column + back }
    if (event.key === 'Enter') next = { row: address.row + back, column: tabbedFrom ?? address.column }
    if (!next && event.key !== 'Escape') return false
    tabbedFrom = event.key === 'Tab' ? (tabbedFrom ?? address.column) : undefined
    if (next) {
      void commit()
      select(next)
    } else {
      entry.value = null
      cancelled()
    }
    focus()
    return true
  }

  const eachSelected = <T>(make: (cell: GridCell) => T): T[][] =>
    span(area.value.top, area.value.bottom).map((row) =>
      span(area.value.left, area.value.right).map((column) => make(cellAt({ row, column }))),
    )

  /** Forbids the selected scores, or sets selected quantities back to 1 if there are none. Labels stay. */
  function clear(): void {
    const kinds = eachSelected(({ kind }) => kind)
    const kind = kinds.flat().includes('score') ? 'score' : 'quantity'
    const top = kinds.findIndex((row) => row.includes(kind))
    if (top < 0) return
    const texts = kinds.map((row) => row.filter((other) => other === kind).map(() => (kind === 'score' ? '' : '1')))
    const start = { row: area.value.top + top, column: area.value.left + kinds[top]!.indexOf(kind) }
    void enter(
      start,
      texts.filter((row) => row.length > 0),
    )
  }

  function onGridKey(event: KeyboardEvent): boolean {
    if (handleKey(event)) tabbedFrom = undefined
    else if (event.key === 'Enter' || event.key === 'F2') begin()
    else if (event.key === 'Delete' || event.key === 'Backspace') clear()
    else if (event.key.length === 1 && !isCommand(event)) begin(event.key)
    else return false
    return true
  }

  return {
    entry,
    begin,
    commit() {
      if (entry.value) tabbedFrom = undefined
      void commit()
    },
    onKey(event) {
      if (!event.isComposing && (entry.value ? onEntryKey(event, entry.value) : onGridKey(event)))
        event.preventDefault()
    },
    onCopy(event) {
      if (entry.value) return
      event.preventDefault()
      event.clipboardData?.setData('text/plain', textOf(eachSelected(({ text }) => text)))
      if (event.type === 'cut') clear()
    },
    onPaste(event) {
      const text = event.clipboardData?.getData('text/plain')
      if (entry.value || !text) return
      event.preventDefault()
      const cells = cellsOf(text)
      if (!replaced(text, cells)) void enter({ row: area.value.top, column: area.value.left }, cells)
    },
  }
}
