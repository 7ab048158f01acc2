import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, watch, type ComputedRef, type Ref } from 'vue'

interface AxisOptions {
  readonly horizontal: boolean
  readonly scroller: Readonly<Ref<HTMLElement | null>>
  /** The pixels taken by the frozen header. */
  readonly header: number
  count(): number
  /** The pixels taken by each row or column. */
  size(): number
  /** How far the grid is scrolled along this axis. */
  offset(): number
}

export interface Axis {
  /** The rows or columns in view, with a few to spare. */
  readonly visible: ComputedRef<number[]>
  /** Where a row or column starts, in pixels. */
  startOf(index: number): number
  /** Scrolls as little as it takes to show a row or column. The header is always in view. */
  reveal(index: number): void
}

/** The rows or the columns of a virtual grid. */
export function useAxis({ horizontal, scroller, header, count, size, offset }: AxisOptions): Axis {
  const virtualizer = useVirtualizer<HTMLElement, Element>(
    computed(() => ({
      horizontal,
      count: count(),
      estimateSize: size,
      getScrollElement: () => scroller.value,
      observeElementOffset: (_: unknown, notify: (offset: number, scrolling: boolean) => void) =>
        watch(offset, (pixels) => notify(pixels, false), { flush: 'sync' }),
      overscan: horizontal ? 1 : 3,
      paddingStart: header,
    })),
  )
  watch(size, () => virtualizer.value.measure())
  // Its own computed, so that a scroll which brings no new row or column into view draws nothing.
  const items = computed(() => virtualizer.value.getVirtualItems())
  const startOf = (index: number): number => header + index * size()

  return {
    visible: computed(() => items.value.map(({ index }) => index)),
    startOf,
    reveal(index) {
      const element = scroller.value
      if (!element || index < 0) return
      const [scroll, extent] = horizontal
        ? (['scrollLeft', 'clientWidth'] as const)
        : (['scrollTop', 'clientHeight'] as const)
      const least = startOf(index + 1) - element[extent]
      element[scroll] = Math.min(Math.max(element[scroll], least), startOf(index) - header)
    },
  }
}
