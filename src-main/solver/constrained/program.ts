import type { ColumnData, ModelData } from 'highs'
import { cached, extraGain, type Model } from './model'
import type { Step } from './worth'

/** Up to this size, a unit of an inequality is far above the engine's tolerances. Larger amounts are scaled down. */
const PLAIN_AMOUNT = 2 ** 15
/** Added to a scaled limit, so that the tolerances cannot shut out a plan that is exactly at it. See also `cuts.ts`. */
const MARGIN = 1e-5

const scaleFor = (largest: number): number => (largest > PLAIN_AMOUNT ? 2 ** -Math.ceil(Math.log2(largest)) : 1)

/**
 * One step of a model, in the engine's terms: it minimises the negated gain.
 *
 * Its lines (inequalities) are one for each row, then each column, each side and each held step, all "at most". Its
 * variables are the extras, then the chosen pairs.
 */
export class Program {
  readonly firstSide: number
  readonly firstHeld: number
  /** By line, before scaling. */
  readonly limits: Float64Array
  readonly scales: Float64Array
  private readonly sidesOver: number[][]

  constructor(
    readonly model: Model,
    readonly step: Step,
  ) {
    const { problem, sides, held, seats, scores } = model
    this.firstSide = problem.rows + problem.columns
    this.firstHeld = this.firstSide + sides.length
    this.limits = new Float64Array(this.firstHeld + held.length).fill(1)
    this.scales = this.limits.slice()
    this.limits.set(seats, problem.rows)
    this.sidesOver = Array.from(seats, () => [])
    const scaleOf = cached((amounts: ReadonlyMap<number, number>) =>
      scaleFor([...amounts.values()].reduce((a, b) => Math.max(a, b), 0)),
    )
    sides.forEach(({ amounts, columns, limit }, side) => {
      this.limits[this.firstSide + side] = limit
      this.scales[this.firstSide + side] = scaleOf(amounts)
      for (const column of columns) this.sidesOver[column]!.push(side)
    })
    held.forEach(({ step, value }, at) => {
      this.limits[this.firstHeld + at] = -value
      if (step === 'score') this.scales[this.firstHeld + at] = scaleFor(scores.reduce((a, b) => Math.max(a, b), 0))
    })
  }

  /** The linear relaxation over these pairs. */
  over(pairs: readonly number[]): ModelData & { rowLower: Float64Array } {
    const { cost, lower, upper, matrix } = this.variables(pairs, true)
    return {
      numCols: cost.length,
      numRows: this.limits.length,
      colCost: cost,
      colLower: lower,
      colUpper: upper,
      rowLower: this.limits.map(() => -Infinity),
      rowUpper: this.limits.map((limit, line) =>
        this.scales[line]! < 1 ? limit * this.scales[line]! + MARGIN : limit,
      ),
      matrix,
    }
  }

  variables(pairs: readonly number[], withExtras = false): Omit<ColumnData, 'count'> {
    const { problem, sides, extras, held, gains } = this.model
    const [cost, upper, starts, indices, values]: [number[], number[], number[], number[], number[]] = [
      [],
      [],
      [0],
      [],
      [],
    ]
    const put = (line: number, amount = 0): void => {
      if (amount === 0) return
      indices.push(line)
      values.push(amount * this.scales[line]!)
    }
    const finish = (gainIn: (step: Step) => number, most: number): void => {
      held.forEach(({ step }, at) => put(this.firstHeld + at, -gainIn(step)))
      cost.push(-gainIn(this.step))
      upper.push(most)
      starts.push(indices.length)
    }
    for (const extra of withExtras ? extras : []) {
      for (const [side, amount] of extra.terms) put(this.firstSide + side, amount)
      finish((step) => extraGain(step, extra), extra.most)
    }
    for (const pair of pairs) {
      const [row, column] = [Math.floor(pair / problem.columns), pair % problem.columns]
      put(row, 1)
      put(problem.rows + column, 1)
      for (const side of this.sidesOver[column]!) put(this.firstSide + side, sides[side]!.amounts.get(row))
      // The row's line already keeps a pair at 1 or less. A bound of its own would take that line's price.
      finish((step) => gains[step](row, column), Infinity)
    }
    return {
      cost: Float64Array.from(cost),
      lower: new Float64Array(cost.length),
      upper: Float64Array.from(upper),
      matrix: {
        format: 'csc',
        numRows: this.limits.length,
        numCols: cost.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    }
  }
}
