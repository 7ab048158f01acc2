import { FORBIDDEN, SCORE_LIMIT, UNPLACED, type Solution } from '../problem'
import { solve } from '../solve'
import type { Best } from './best'
import { Ledger, pairsOf } from './ledger'
import { extraGain, type Model } from './model'
import { priceAll, promising } from './pricing'
import { Program } from './program'
import { missingFrom, type Step } from './worth'

/** Offers plans made from the assignment without constraints, bounds the score by it, and returns likely pairs. */
export function firstPlans(model: Model, best: Best, losses: Float64Array): number[] {
  const { problem, scores, seats } = model
  const { rows, columns } = problem
  const free = solve({ rows, columns, scores, seats, bonus: new Float64Array(columns) })
  const program = new Program(model, 'score')
  const prices = new Float64Array(program.limits.length)
  prices.set(free.prices, rows)
  best.tighten('score', priceAll(program, prices, losses).bound)

  const plan = pairsOf(problem, (withPriorities(model) ?? free).columnOf).sort((a, b) => scores[b]! - scores[a]!)
  const urgency = (pair: number): number =>
    2 * model.gains.filled(0, pair % columns) + model.gains.placed(Math.floor(pair / columns), 0)
  const near = promising(program, losses, new Float64Array(rows), Infinity)
  const likely = [...plan, ...near].sort((a, b) => urgency(b) - urgency(a))
  best.offer([...best.pairs, ...likely])
  best.offer(likely)
  best.offer([...forFloors(model, losses), ...likely])
  return likely
}

/** Weights are good enough here, since this only suggests a plan. */
function withPriorities({ problem, scores, seats }: Model): Solution | undefined {
  const { rows, columns, mustFill, mustPlace } = problem
  if (!mustFill?.includes(1) && !mustPlace?.includes(1)) return undefined
  const weight = 4 * scores.reduce((a, b) => Math.max(a, b), 1)
  const raised = scores.map((score, pair) =>
    score !== FORBIDDEN && mustPlace?.[Math.floor(pair / columns)] ? Math.min(SCORE_LIMIT, score + weight) : score,
  )
  const bonus = Float64Array.from(seats, (_, column) => 4 * weight * (mustFill?.[column] ?? 0))
  return solve({ rows, columns, scores: raised, seats, bonus })
}

/** Meets each floor in turn with the pairs that lose least. */
function forFloors({ problem }: Model, losses: Float64Array): number[] {
  const ledger = new Ledger(problem)
  for (const floor of problem.constraints) {
    if (floor.kind !== 'floor') continue
    for (let missing = missingFrom(floor, ledger.columnOf); missing > 0;) {
      const offers: { row: number; column: number; loss: number }[] = []
      for (const row of floor.rows) {
        let [chosen, least] = [UNPLACED, Infinity]
        for (const column of floor.columns) {
          const loss = losses[row * problem.columns + column]!
          if (loss < least && ledger.obstacle(row, column) === null) [chosen, least] = [column, loss]
        }
        if (chosen !== UNPLACED) offers.push({ row, column: chosen, loss: least })
      }
      if (offers.length === 0) break
      offers.sort((a, b) => a.loss - b.loss)
      for (const { row, column } of offers) if (missing > 0 && ledger.add(row, column)) missing--
    }
  }
  return pairsOf(problem, ledger.columnOf)
}

/** What a step could gain if every row, or else every seat, had its best pair. */
export function plainBound({ problem, scores, seats, gains, extras }: Model, step: Step): number {
  if (step === 'shortfall') return extras.reduce((sum, extra) => sum + extraGain(step, extra) * extra.most, 0)
  const { rows, columns, mustFill, mustPlace, homes } = problem
  if (!{ filled: mustFill, placed: mustPlace, score: scores, stayed: homes }[step]) return 0
  const gain = gains[step]
  const [ofRow, ofColumn] = [new Float64Array(rows), new Float64Array(columns)]
  for (let row = 0, pair = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (scores[pair++] === FORBIDDEN) continue
      const gained = gain(row, column)
      if (gained > ofRow[row]!) ofRow[row] = gained
      if (gained > ofColumn[column]!) ofColumn[column] = gained
    }
  }
  return Math.min(
    ofRow.reduce((sum, most) => sum + most, 0),
    ofColumn.reduce((sum, most, column) => sum + most * seats[column]!, 0),
  )
}
