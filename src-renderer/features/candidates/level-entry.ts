import { useApp } from '@renderer/api/app'
import { cellsOf, textOf, useCopy } from '@renderer/ui/clipboard'
import { editableNumber } from '@renderer/ui/numbers'
import { areaBetween, isCommand, type Area, type Spot } from '@renderer/ui/spots'
import { useEventListener } from '@vueuse/core'
import { ref, watch, type Ref } from 'vue'

interface Grid {
  readonly active: Ref<Spot | null>
  readonly candidateIds: Ref<readonly number[] | undefined>
  readonly traitIds: Ref<readonly number[]>
  area(): Area | null
  moveBy(rows: number, columns: number): void
}

export interface LevelEntry {
  /** What is being typed into the active cell. As in a spreadsheet, leaving the cell saves it. */
  readonly typed: Ref<string | null>
  commit(): void
  onKey(event: KeyboardEvent): void
}

/** Typing, filling, copying and pasting levels in the trait grid. */
export function useLevelEntry({ active, candidateIds, traitIds, area, moveBy }: Grid): LevelEntry {
  const [app, { copy }] = [useApp(), useCopy()]
  const typed = ref<string | null>(null)
  /** How many cells Tab has moved along. Enter goes back by as many, to start the next person. */
  let tabbed = 0

  const cellsIn = ({ top, bottom, left, right }: Area): { ids: number[]; traitIds: number[] } => ({
    ids: candidateIds.value?.slice(top, bottom + 1) ?? [],
    traitIds: traitIds.value.slice(left, right + 1),
  })

  function enter(texts: string[][], room: Area | null): void {
    typed.value = null
    const cells = room && cellsIn(room)
    if (cells?.ids.length) void app.run('candidates.typeLevels', { ...cells, texts })
  }

  function commit(spot = active.value): void {
    if (typed.value === null || !spot) return
    enter([[typed.value]], areaBetween(spot, spot))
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

  function taken(event: KeyboardEvent, { column }: Spot): boolean {
    const { key, shiftKey } = event
    if (isCommand(event) && key === 'Enter' && typed.value !== null) enter([[typed.value]], area())
    else if (isCommand(event) || event.altKey) return false
    else if (key.length === 1) typed.value = (typed.value ?? '') + key
    else if (key === 'Backspace' && typed.value) typed.value = typed.value.slice(0, -1)
    else if (key === 'Backspace' || key === 'Delete') enter([['']], area())
    else if (key === 'Escape' && typed.value !== null) typed.value = null
    else if (key === 'Enter') moveBy(shiftKey ? -1 : 1, -tabbed)
    // Tab moves along only while a row is being typed, so that it can still leave the grid.
    else if (key === 'Tab' && (typed.value !== null || (tabbed > 0 && column < traitIds.value.length - 1)))
      tab(shiftKey ? -1 : 1)
    else return false
    return true
  }

  /** One value fills the selection. A block starts at its corner and may reach beyond it. */
  function paste(texts: string[][], selected: Area): void {
    const single = texts.length === 1 && texts[0]!.length === 1
    enter(texts, single ? selected : { ...selected, bottom: selected.top + texts.length - 1, right: Infinity })
  }

  /** The page holds only the rows in view, so the levels are asked for. */
  async function copyOut(selected: Area, cut: boolean): Promise<void> {
    commit()
    const rows = await app.run('candidates.levels', cellsIn(selected))
    if (!rows) return
    const texts = rows.map((levels) => levels.map((level) => (level === null ? '' : editableNumber(level))))
    if (copy(textOf(texts)) && cut) enter([['']], selected)
  }

  // A browser sends these to the page, not to the focused element, unless that is a field.
  useEventListener(
    document,
    ['copy', 'cut', 'paste'],
    (event) => {
      const [selected, text] = [area(), event.clipboardData?.getData('text/plain')]
      if (!selected || document.activeElement?.role !== 'grid' || (event.type === 'paste' && !text)) return
      event.preventDefault()
      if (event.type === 'paste') paste(cellsOf(text!), selected)
      else void copyOut(selected, event.type === 'cut')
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
