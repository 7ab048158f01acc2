import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { areaBetween, isCommand, addressAfter, type Area, type CellAddress } from './addresses'

export interface Selection {
  readonly active: Ref<CellAddress | null>
  /** Whether more than one cell can be selected. */
  readonly multiple: boolean
  /** The corner opposite the active cell. It is the one that Shift and dragging move. */
  readonly farCorner: ComputedRef<CellAddress>
  readonly area: ComputedRef<Area>
  /** Makes a cell active or, with `extend`, stretches the area from the active cell to it. */
  select(address: CellAddress, extend?: boolean): void
  /** Whether the key moved or stretched the selection. */
  handleKey(event: KeyboardEvent): boolean
}

const NOWHERE: CellAddress = { row: -1, column: -1 }

/** A block of cells as in a spreadsheet. It stays inside the grid, also when the grid shrinks. */
export function useSelection(
  active: Ref<CellAddress | null>,
  last: () => CellAddress,
  { multiple = true } = {},
): Selection {
  /** Lapses when another cell becomes active. */
  const stretch = shallowRef<{ from: CellAddress; to: CellAddress }>()
  const within = ({ row, column }: CellAddress): CellAddress => ({
    row: Math.max(0, Math.min(row, last().row)),
    column: Math.max(0, Math.min(column, last().column)),
  })
  const farCorner = computed(() =>
    stretch.value?.from === active.value ? within(stretch.value.to) : (active.value ?? NOWHERE),
  )

  function select(address: CellAddress, extend = false): void {
    if (multiple && extend && active.value) stretch.value = { from: active.value, to: within(address) }
    else active.value = within(address)
  }
  watch(last, ({ row, column }) => {
    if (active.value && (active.value.row > row || active.value.column > column)) select(active.value)
  })

  return {
    active,
    multiple,
    farCorner,
    area: computed(() => areaBetween(active.value ?? NOWHERE, farCorner.value)),
    select,
    handleKey(event) {
      const next = addressAfter(event.shiftKey ? farCorner.value : (active.value ?? NOWHERE), event)
      if (next) select(next, event.shiftKey)
      else if (multiple && isCommand(event) && event.code === 'KeyA') {
        const from = { row: 0, column: 0 }
        active.value = from
        stretch.value = { from, to: last() }
      } else return false
      return true
    },
  }
}
