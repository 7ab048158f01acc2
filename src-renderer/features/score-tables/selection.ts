import { areaBetween, type Area, type Spot } from '@renderer/ui/spots'
import { computed, shallowRef, type ComputedRef } from 'vue'

/** Row and column 0 hold the labels, and the last ones hold the quantities. */
export interface Selection {
  readonly active: ComputedRef<Spot>
  readonly area: ComputedRef<Area>
  /** Makes a cell active. With `extend`, the area reaches from where it began to that cell. */
  select(spot: Spot, extend?: boolean): void
}

/** A rectangle of cells that stays inside the grid, also when the grid shrinks. */
export function useSelection(last: () => Spot): Selection {
  const ends = shallowRef<[anchor: Spot, active: Spot]>([
    { row: 1, column: 1 },
    { row: 1, column: 1 },
  ])
  const within = ({ row, column }: Spot): Spot => ({
    row: Math.max(0, Math.min(row, last().row)),
    column: Math.max(0, Math.min(column, last().column)),
  })
  return {
    active: computed(() => within(ends.value[1])),
    area: computed(() => areaBetween(within(ends.value[0]), within(ends.value[1]))),
    select: (spot, extend = false) => void (ends.value = [extend ? ends.value[0] : within(spot), within(spot)]),
  }
}
