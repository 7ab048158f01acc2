import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { shortcutLetter } from '../keys'
import { addressAfter, areaBetween, HEADER, type Area, type CellAddress } from './addresses'

interface Options {
  /** Whether more than one cell can be selected. */
  readonly multiple: boolean
  /** Whether the row and column headers can be selected, like any other cell. */
  readonly headers: boolean
}

export interface Selection extends Options {
  readonly active: Ref<CellAddress | null>
  /** The corner opposite the active cell. It is the one that Shift and dragging move. */
  readonly farCorner: ComputedRef<CellAddress>
  readonly area: ComputedRef<Area>
  /** The grid's bottom right cell. */
  last(): CellAddress
  /** Makes a cell active or, with `extend`, stretches the area from the active cell to it. */
  select(address: CellAddress, extend?: boolean): void
  /** Moves or stretches the selection, and returns false if the key does neither. */
  handleKey(event: KeyboardEvent): boolean
}

const NOWHERE: CellAddress = { row: HEADER - 1, column: HEADER - 1 }

/** A block of cells as in a spreadsheet. It stays inside the grid, also when the grid shrinks. */
export function useSelection(
  active: Ref<CellAddress | null>,
  last: () => CellAddress,
  { multiple = true, headers = false }: Partial<Options> = {},
): Selection {
  const first = headers ? HEADER : 0
  /** Counts only while `from` is still the active cell. */
  const stretch = shallowRef<{ from: CellAddress; to: CellAddress }>()
  const clamp = ({ row, column }: CellAddress): CellAddress => ({
    row: Math.max(first, Math.min(row, last().row)),
    column: Math.max(first, Math.min(column, last().column)),
  })
  const farCorner = computed(() =>
    stretch.value?.from === active.value ? clamp(stretch.value.to) : (active.value ?? NOWHERE),
  )

  function select(address: CellAddress, extend = false): void {
    if (multiple && extend && active.value) stretch.value = { from: active.value, to: clamp(address) }
    else active.value = clamp(address)
  }
  watch(last, ({ row, column }) => {
    if (active.value && (active.value.row > row || active.value.column > column)) select(active.value)
  })

  return {
    active,
    multiple,
    headers,
    farCorner,
    area: computed(() => areaBetween(active.value ?? NOWHERE, farCorner.value)),
    last,
    select,
    handleKey(event) {
      const next = addressAfter(event.shiftKey ? farCorner.value : (active.value ?? NOWHERE), event)
      if (next) select(next, event.shiftKey)
      else if (multiple && shortcutLetter(event) === 'a') {
        select({ row: first, column: first })
        select(last(), true)
      } else return false
      return true
    },
  }
}
