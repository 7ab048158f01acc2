import { computed, ref, type ComputedRef } from 'vue'

/**
 * Follows `items`, but adds at most `limit` new ones in each animation frame.
 *
 * Drawing a screenful of cells at once would hold up scrolling and typing.
 */
export function useFewPerFrame<Item extends { readonly index: number }>(
  items: () => readonly Item[],
  limit: () => number,
): ComputedRef<Item[]> {
  const catchUps = ref(0)
  /** How many more may be added in this frame. Below zero, some are waiting for the next one. */
  let room: number | undefined

  function endFrame(): void {
    if (room! < 0) catchUps.value++
    room = undefined
  }

  return computed((before = []) => {
    void catchUps.value
    // Animation callbacks run before the frame is painted, so the timeout waits for the paint.
    if (room === undefined) requestAnimationFrame(() => setTimeout(endFrame))
    room ??= limit()
    const drawn = new Set(before.map(({ index }) => index))
    return items().filter(({ index }) => drawn.has(index) || room!-- > 0)
  })
}
