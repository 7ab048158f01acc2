import { computed, ref, type ComputedRef } from 'vue'

/**
 * The items, taking in at most `most` new ones with each frame.
 *
 * Drawing a screenful of cells at once would hold up scrolling and typing.
 */
export function useFewPerFrame<Item extends { readonly index: number }>(
  items: () => readonly Item[],
  most: () => number,
): ComputedRef<Item[]> {
  const catchUps = ref(0)
  /** What is left for this frame, in which the items may change several times. */
  let room: number | undefined

  function endFrame(): void {
    if (room! < 0) catchUps.value++
    room = undefined
  }

  return computed((before = []) => {
    void catchUps.value
    // A frame's own callbacks run before it is drawn.
    if (room === undefined) requestAnimationFrame(() => setTimeout(endFrame))
    room ??= most()
    const drawn = new Set(before.map(({ index }) => index))
    return items().filter(({ index }) => drawn.has(index) || room!-- > 0)
  })
}
