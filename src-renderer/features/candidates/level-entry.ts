import { useApp } from '@renderer/api/app'
import type { Input } from '@renderer/api/client'
import { cellsOf, textOf, useCopy } from '@renderer/ui/clipboard'
import { editableNumber } from '@renderer/ui/numbers'
import type { Selection } from '@renderer/ui/grid/selection'
import { areaBetween, isCommand, type Area, type CellAddress } from '@renderer/ui/grid/addresses'
import { useEventListener } from '@vueuse/core'
import { ref, watch, type Ref } from 'vue'

type Texts = string[][]
type Cells = Pick<Input<'candidates.levels'>, 'ids' | 'traitIds'>

interface Grid {
  readonly selection: Selection
  readonly candidateIds: Ref<readonly number[] | undefined>
  readonly traitIds: Ref<readonly number[]>
  moveBy(rows: number, columns: number): void
  reveal(address: CellAddress): void
}

export interface LevelEntry {
  /** What is being typed into the active cell. As in a spreadsheet, leaving the cell saves it. */
  readonly typed: Ref<string | null>
  commit(): void
  onKey(event: KeyboardEvent): void
}

/** Typing, filling, copying and pasting levels in the trait grid. */
export function useLevelEntry({ selection, candidateIds, traitIds, moveBy, reveal }: Grid): LevelEntry {
  const { active, area } = selection
  const [app, { copy }] = [useApp(), useCopy()]
  const typed = ref<string | null>(null)
  /** How many cells Tab has moved along. Enter goes back by as many, to start the next person. */
  let tabbed = 0
  /** A copy that is still on its way to the clipboard. What is entered meanwhile waits for it. */
  let copying: Promise<Texts | undefined> | undefined

  const cellsIn = ({ top, bottom, left, right }: Area): Cells => ({
    ids: candidateIds.value?.slice(top, bottom + 1) ?? [],
    traitIds: traitIds.value.slice(left, right + 1),
  })

  async function send(texts: Texts, cells: Cells): Promise<void> {
    if (copying) await copying
    if (cells.ids.length > 0 && cells.traitIds.length > 0) void app.run('candidates.typeLevels', { ...cells, texts })
  }

  function enter(text: string, room: Area): void {
    typed.value = null
    void send([[text]], cellsIn(room))
  }

  function commit(address = active.value): void {
    if (typed.value === null || !address) return
    enter(typed.value, areaBetween(address, address))
  }
  watch(
    active,
    (_, left) => {
      tabbed = 0
      commit(left)
    },
    { flush: 'sync' },
  )

  function tab(step: number): void {
    const [before, from] = [tabbed, active.value!.column]
    moveBy(0, step)
    tabbed = before + active.value!.column - from
  }

  /** While a level is being typed, these keys touch nothing but that text. */
  function editsText(event: KeyboardEvent, text: string): boolean {
    const { key } = event
    if (isCommand(event) && key === 'Enter') enter(text, area.value)
    else if (key === 'Escape' || (isCommand(event) && event.code === 'KeyZ')) typed.value = null
    else if (key === 'Backspace') typed.value = text.slice(0, -1)
    else if (key !== 'Delete') return false
    event.stopPropagation()
    return true
  }

  function taken(event: KeyboardEvent, address: CellAddress): boolean {
    const { key, shiftKey } = event
    if (typed.value !== null && editsText(event, typed.value)) return true
    if (isCommand(event) || event.altKey) return false
    if (key === ' ') return true
    if (key.length === 1) typed.value = (typed.value ?? '') + key
    else if (key === 'Backspace' || key === 'Delete') enter('', area.value)
    else if (key === 'Enter') moveBy(shiftKey ? -1 : 1, -tabbed)
    // Tab moves along only while a row is being typed, so that it can still leave the grid.
    else if (key === 'Tab' && (typed.value !== null || (tabbed > 0 && address.column < traitIds.value.length - 1)))
      tab(shiftKey ? -1 : 1)
    else return false
    // Nothing may change out of sight.
    reveal(active.value!)
    return true
  }

  /** A block repeats over a selection that is a multiple of it. Otherwise it just starts at the selection's corner. */
  async function paste(text: string, { top, bottom, left, right }: Area): Promise<void> {
    typed.value = null
    reveal({ row: top, column: left })
    const texts = (copying && (await copying)) ?? cellsOf(text)
    const end = (from: number, to: number, size: number): number =>
      (to - from + 1) % size === 0 ? to : from + size - 1
    const width = texts.reduce((most, { length }) => Math.max(most, length), 0)
    void send(texts, cellsIn({ top, left, bottom: end(top, bottom, texts.length), right: end(left, right, width) }))
  }

  /** The page holds only the rows in view, so the levels are asked for. */
  async function copyOut(cells: Cells, cut: boolean): Promise<Texts | undefined> {
    if (copying) await copying
    const rows = await app.run('candidates.levels', cells)
    const texts = rows?.map((levels) => levels.map((level) => (level === null ? '' : editableNumber(level))))
    if (texts && copy(textOf(texts)) && cut) void app.run('candidates.typeLevels', { ...cells, texts: [['']] })
    return texts
  }

  function startCopy(selected: Area, cut: boolean): void {
    commit()
    const own: Promise<Texts | undefined> = copyOut(cellsIn(selected), cut).finally(
      () => copying === own && (copying = undefined),
    )
    copying = own
  }

  // A browser sends these to the page, not to the focused element, unless that is a field.
  useEventListener(
    document,
    ['copy', 'cut', 'paste'],
    (event) => {
      const [selected, text] = [active.value && area.value, event.clipboardData?.getData('text/plain') ?? '']
      if (!selected || document.activeElement?.role !== 'grid') return
      if (event.type !== 'paste') startCopy(selected, event.type === 'cut')
      else if (text || copying) void paste(text, selected)
      else return
      event.preventDefault()
    },
    { capture: true },
  )

  return {
    typed,
    commit: () => commit(),
    onKey(event) {
      if (active.value && event.target === event.currentTarget && taken(event, active.value)) event.preventDefault()
    },
  }
}
