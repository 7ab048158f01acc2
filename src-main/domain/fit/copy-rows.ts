type Cells = Int32Array | Uint16Array

/** Fills each row of `to` from the row of `from` that `sources` names, unless that is -1. Neighbours go in one copy. */
export function copyRows<T extends Cells>(from: T, to: T, width: number, sources: Int32Array): void {
  for (let row = 0, run = 1; row < sources.length; row += run, run = 1) {
    const source = sources[row]!
    if (source < 0) continue
    while (sources[row + run] === source + run) run++
    to.set(from.subarray(source * width, (source + run) * width), row * width)
  }
}
