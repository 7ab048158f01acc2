import { computed, shallowRef, type ComputedRef } from 'vue'

/** Row and column 0 hold the labels, and the last ones hold the quantities. */
export interface Spot {
  readonly row: number
  readonly column: number
}

export interface Area {
  readonly top: number
  readonly bottom: number
  readonly left: number
  readonly right: number
}

export interface Selection {
  readonly active: ComputedRef<Spot>
  readonly area: ComputedRef<Area>
  /** Makes a cell active. With `extend`, the area reaches from where it began to that cell. */
  select(spot: Spot, extend?: boolean): void
}

const STEPS: Record<string, (far: number) => [rows: number, columns: number]> = {
  ArrowDown: (far) => [far, 0],
  ArrowUp: (far) => [-far, 0],
  ArrowRight: (far) => [0, far],
  ArrowLeft: (far) => [0, -far],
  PageDown: () => [10, 0],
  PageUp: () => [-10, 0],
  Home: (far) => [far > 1 ? -Infinity : 0, -Infinity],
  End: (far) => [far > 1 ? Infinity : 0, Infinity],
}

/** Where a key leads from a cell, as in a spreadsheet. */
export function spotAfter({ row, column }: Spot, { key, ctrlKey, metaKey }: KeyboardEvent): Spot | undefined {
  const step = STEPS[key]?.(ctrlKey || metaKey ? Infinity : 1)
  return step && { row: row + step[0], column: column + step[1] }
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
    area: computed(() => {
      const [a, b] = [within(ends.value[0]), within(ends.value[1])]
      return {
        top: Math.min(a.row, b.row),
        bottom: Math.max(a.row, b.row),
        left: Math.min(a.column, b.column),
        right: Math.max(a.column, b.column),
      }
    }),
    select: (spot, extend = false) => void (ends.value = [extend ? ends.value[0] : within(spot), within(spot)]),
  }
}
