/** A binary heap of rows that keeps the one with the least key on top. */
export class MinHeap {
  private readonly keys: number[] = []
  private readonly items: number[] = []

  get size(): number {
    return this.items.length
  }

  get minKey(): number {
    return this.keys[0]!
  }

  push(key: number, item: number): void {
    const { keys, items } = this
    let at = items.length
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent]! > key; at = parent, parent = (at - 1) >> 1) {
      keys[at] = keys[parent]!
      items[at] = items[parent]!
    }
    keys[at] = key
    items[at] = item
  }

  /** Adds an item in place of the least one, which it returns. */
  replaceMin(key: number, item: number): number {
    const { keys, items } = this
    const least = items[0]!
    let at = 0
    for (let child = 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && keys[child + 1]! < keys[child]!) child++
      if (keys[child]! >= key) break
      keys[at] = keys[child]!
      items[at] = items[child]!
    }
    keys[at] = key
    items[at] = item
    return least
  }

  /** Empties the heap, the least key first. */
  drain(): number[] {
    const sorted: number[] = []
    while (this.items.length > 1) sorted.push(this.replaceMin(this.keys.pop()!, this.items.pop()!))
    this.keys.pop()
    return sorted.concat(this.items.splice(0))
  }
}
