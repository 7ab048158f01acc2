import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { areaBetween, isCommand, spotAfter, type Area, type Spot } from './spots'

export interface Selection {
  readonly active: Ref<Spot | null>
  /** Whether more than one cell can be selected. */
  readonly blocks: boolean
  /** The corner opposite the active cell. It is the one that Shift and dragging move. */
  readonly reach: ComputedRef<Spot>
  readonly area: ComputedRef<Area>
  /** Makes a cell active or, with `extend`, stretches the area from the active cell to it. */
  select(spot: Spot, extend?: boolean): void
  /** Whether the key moved or stretched the selection. */
  takes(event: KeyboardEvent): boolean
}

const NOWHERE: Spot = { row: -1, column: -1 }

/** A block of cells as in a spreadsheet. It stays inside the grid, also when the grid shrinks. */
export function useSelection(active: Ref<Spot | null>, last: () => Spot, { blocks = true } = {}): Selection {
  /** Lapses when another cell becomes active. */
  const stretch = shallowRef<{ from: Spot; to: Spot }>()
  const within = ({ row, column }: Spot): Spot => ({
    row: Math.max(0, Math.min(row, last().row)),
    column: Math.max(0, Math.min(column, last().column)),
  })
  const reach = computed(() =>
    stretch.value?.from === active.value ? within(stretch.value.to) : (active.value ?? NOWHERE),
  )

  function select(spot: Spot, extend = false): void {
    if (blocks && extend && active.value) stretch.value = { from: active.value, to: within(spot) }
    else active.value = within(spot)
  }
  watch(last, ({ row, column }) => {
    if (active.value && (active.value.row > row || active.value.column > column)) select(active.value)
  })

  return {
    active,
    blocks,
    reach,
    area: computed(() => areaBetween(active.value ?? NOWHERE, reach.value)),
    select,
    takes(event) {
      const next = spotAfter(event.shiftKey ? reach.value : (active.value ?? NOWHERE), event)
      if (next) select(next, event.shiftKey)
      else if (blocks && isCommand(event) && event.code === 'KeyA') {
        const from = { row: 0, column: 0 }
        active.value = from
        stretch.value = { from, to: last() }
      } else return false
      return true
    },
  }
}
