const MOST_STEPS = 4

export interface Axis {
  readonly ticks: readonly number[]
  /** Where a value is drawn. */
  at(value: number): number
}

/** An axis that spans the values in round steps, none smaller than `unit`. */
export function axisFor(values: readonly number[], unit: number, [start, end]: readonly [number, number]): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)]
  const rough = Math.max((most - least) / MOST_STEPS, unit)
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10)
  const first = Math.floor(least / step) * step
  const steps = Math.max(Math.ceil((most - first) / step), 1)
  return {
    ticks: Array.from({ length: steps + 1 }, (_, at) => first + at * step),
    at: (value) => start + ((value - first) / (steps * step)) * (end - start),
  }
}
