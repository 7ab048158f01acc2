import { useEventListener } from '@vueuse/core'
import { nextTick, ref, watch, type Ref } from 'vue'
import { cellsOf } from '../clipboard'
import { isCommand, shortcutLetter, typesCharacter } from '../keys'
import { addressAfter, areaBetween, type CellAddress } from './addresses'
import { useGridClipboard } from './grid-clipboard'
import type { Selection } from './selection'
import type { CellSource } from './source'

/** The unsaved text of the cell that is being edited. */
interface Draft {
  readonly address: CellAddress
  text: string
  /** Begun by typing over the cell, so that the arrow keys move to another cell and not within the text. */
  readonly typedOver: boolean
}

interface GridView {
  element(): HTMLElement | null
  /** The text box in the cell that is being edited. */
  input(): HTMLInputElement | null
  reveal(address: CellAddress): void
  moveBy(rows: number, columns: number): void
  /** Moves or stretches the selection by a key, and returns false if the key does neither. */
  navigate(event: KeyboardEvent): boolean
}

export interface GridEditor {
  readonly draft: Ref<Draft | null>
  /** Starts to edit the active cell: from its own text, or from `typed`. */
  begin(typed?: string): void
  commit(): void
  /** Returns false if the key is left to the browser. */
  handleKey(event: KeyboardEvent): boolean
}

/** A spreadsheet's typing, filling, clearing and clipboard, for cells of any kind. */
export function useGridEditor(source: CellSource, selection: Selection, view: GridView): GridEditor {
  const { active, area } = selection
  const clipboard = useGridClipboard(source)
  const draft = ref<Draft | null>(null)
  /** How many cells Tab has moved along. Enter goes back by as many, to start the next row. */
  let tabbed = 0

  function open(next: Draft): void {
    draft.value = next
    view.reveal(next.address)
    void nextTick(() => view.input()?.focus({ preventScroll: true }))
  }

  function close(): void {
    draft.value = null
    if (document.activeElement === view.input()) view.element()?.focus({ preventScroll: true })
  }

  function begin(typed?: string): void {
    const address = active.value
    if (!address || draft.value || source.isReadOnly?.(address)) return
    const text = typed ?? source.textAt(address)
    if (text !== undefined) open({ address, text, typedOver: typed !== undefined })
  }

  /** Saves the draft in its cell or, with `fill`, in the whole selection. */
  async function commit(fill = false): Promise<void> {
    if (!draft.value) return
    const { address, text, typedOver } = draft.value
    close()
    if (!fill && !typedOver && text === source.textAt(address)) return
    const target = fill ? (source.fillableArea?.(area.value, address) ?? area.value) : areaBetween(address, address)
    const range = source.range(target)
    const accepted = await clipboard.afterCopy(() => range.write([[text]]))
    if (accepted || !source.reopensRefused || draft.value) return
    selection.select(address)
    open({ address, text, typedOver: false })
  }

  // As in a spreadsheet, leaving a cell saves it.
  watch(
    active,
    () => {
      tabbed = 0
      void commit()
    },
    { flush: 'sync' },
  )

  function cancel(): void {
    close()
    source.onCancel?.()
  }

  function clear(address: CellAddress): void {
    const range = source.range(area.value)
    view.reveal(address)
    void clipboard.afterCopy(() => range.clear())
  }

  function tab(step: number): void {
    const [before, from] = [tabbed, active.value!.column]
    view.moveBy(0, step)
    tabbed = before + active.value!.column - from
  }

  function handleDraftKey(event: KeyboardEvent, { address, typedOver }: Draft): boolean {
    const { key } = event
    const step = event.shiftKey ? -1 : 1
    if (key === 'Enter' && isCommand(event)) void commit(true)
    else if (key === 'Enter') view.moveBy(step, -tabbed)
    else if (key === 'Tab') tab(step)
    else if (key === 'Escape' || (typedOver && shortcutLetter(event) === 'z')) {
      // Otherwise the key would go on to close the side panel, or to undo the last saved change.
      event.stopPropagation()
      cancel()
    } else return typedOver && addressAfter(address, event) !== undefined && view.navigate(event)
    return true
  }

  function handleCellKey(event: KeyboardEvent, address: CellAddress): boolean {
    const { key } = event
    const step = event.shiftKey ? -1 : 1
    // A stray Space must not wipe a cell.
    if (typesCharacter(event)) {
      if (key !== ' ') begin(key)
    } else if (isCommand(event) || event.altKey) return view.navigate(event)
    else if (key === 'F2' || (key === 'Enter' && source.enterEdits)) begin()
    else if (key === 'Enter') view.moveBy(step, -tabbed)
    else if (key === 'Backspace' || key === 'Delete') clear(address)
    // Tab moves along only while a row is being typed, so that it can still leave the grid.
    else if (key === 'Tab' && tabbed > 0 && address.column < selection.last().column) tab(step)
    else return view.navigate(event)
    return true
  }

  /** The text box keeps the clipboard, unless a cell is being typed over and the event is plainly about cells. */
  function isForCells({ type, clipboardData }: ClipboardEvent): boolean {
    const [focused, input] = [document.activeElement, view.input()]
    if (focused === document.body) return type === 'paste' && source.pastesUnfocused === true
    if (!input || focused !== input) return focused === view.element()
    if (!draft.value?.typedOver) return false
    if (type !== 'paste') return input.selectionStart === input.selectionEnd
    return cellsOf(clipboardData?.getData('text/plain') ?? '').flat().length > 1
  }

  function onClipboard(event: ClipboardEvent): void {
    if (!active.value || !isForCells(event)) return
    if (event.type === 'paste') {
      close()
      view.reveal({ row: area.value.top, column: area.value.left })
      clipboard.paste(event, area.value)
    } else {
      void commit()
      clipboard.copy(event, area.value)
    }
  }
  // A browser sends these to the page, not to the focused element, unless that is a text box.
  useEventListener(document, ['copy', 'cut', 'paste'], onClipboard, { capture: true })

  return {
    draft,
    begin,
    commit: () => void commit(),
    handleKey(event) {
      if (event.isComposing) return false
      if (draft.value) return handleDraftKey(event, draft.value)
      return active.value ? handleCellKey(event, active.value) : view.navigate(event)
    },
  }
}
