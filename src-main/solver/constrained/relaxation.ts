import { FORBIDDEN } from '../problem'
import { priceAll, promising, type Pricing } from './pricing'
import { isOver, setTimeLeft, withEngine, type Task } from './task'

const PRIMAL_SIMPLEX = 4
const TOLERANCE = 1e-6
const MOST_LINKED_PAIRS = 20_000

export interface Relaxation extends Pricing {
  /** The pairs that the relaxation uses, whole or in part, largest share first. */
  readonly used: readonly number[]
}

/**
 * Solves the linear relaxation by column generation: solve over a few pairs, price all, add those that would gain.
 * Each round also gives a bound and, by rounding, a plan.
 */
export function relax(task: Task, likely: readonly number[], losses: Float64Array): Relaxation {
  const { highs, program, best } = task
  const { model, step } = program
  const open = (pair: number): boolean => model.scores[pair] !== FORBIDDEN
  const known = new Set([...best.pairs, ...likely.filter(open), ...linkedPairs(task).filter(open)])
  const pairs = [...known]

  return withEngine(task, program.over(pairs), (engine) => {
    for (;;) {
      setTimeLeft(task, engine)
      const solved = engine.run().modelStatus === highs.constants.modelStatus.optimal
      const { colValue, colDual, rowDual } = engine.getSolution()
      const prices = program.scales.map((scale, line) => (solved ? Math.max(0, -rowDual[line]! * scale) : 0))
      const pricing = priceAll(program, prices, losses)
      best.tighten(step, pricing.bound)
      if (!solved) return { ...pricing, used: [] }

      const first = model.extras.length
      const ranked = pairs
        .map((pair, at) => ({ pair, share: colValue[first + at]!, cost: colDual[first + at]! }))
        .sort((a, b) => b.share - a.share || a.cost - b.cost)
      best.offer(ranked.map(({ pair }) => pair))
      const used = ranked.filter(({ share }) => share > TOLERANCE).map(({ pair }) => pair)
      // A count that has reached its bound cannot rise, whatever the prices say.
      const atBound = step !== 'score' && TOLERANCE - engine.getObjectiveValue() >= best.bound(step)
      if (atBound || isOver(task)) return { ...pricing, used }

      const shifts = Float64Array.from({ length: model.problem.rows }, (_, row) => prices[row]! - pricing.prices[row]!)
      const added = promising(program, losses, shifts, -TOLERANCE).filter((pair) => !known.has(pair))
      if (added.length === 0) return { ...pricing, used }
      for (const pair of added) pairs.push(pair)
      for (const pair of added) known.add(pair)
      engine.addCols(program.variables(added))
      engine.options.set('simplex_strategy', PRIMAL_SIMPLEX)
    }
  })
}

/** A `together` prices a group only once it has a pair there, so its pairs would otherwise come in one each round. */
function linkedPairs({ program }: Task): number[] {
  const { constraints, columns } = program.model.problem
  const rows = constraints.flatMap((constraint) => (constraint.kind === 'together' ? [...constraint.rows] : []))
  return rows
    .slice(0, MOST_LINKED_PAIRS / columns)
    .flatMap((row) => Array.from({ length: columns }, (_, column) => row * columns + column))
}
