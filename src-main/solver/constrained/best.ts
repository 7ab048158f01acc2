import { allowedPart, Ledger, pairsOf } from './ledger'
import type { ConstrainedProblem, Outcome, SearchOptions, Worth } from './problem'
import { isBetter, lead, STEPS, worthOf, type Step } from './worth'

/** The best plan so far and the bounds on each step. Values and bounds count what is gained over the pins alone. */
export class Best {
  private columnOf: Int32Array
  private worth: Worth
  private readonly base: Worth
  private readonly bounds = new Map<Step, number>()
  private abandoned: number = STEPS.length
  private onProgress: SearchOptions['onProgress']

  constructor(
    private readonly problem: ConstrainedProblem,
    start?: Int32Array,
  ) {
    this.base = worthOf(problem, allowedPart(problem))
    this.columnOf = allowedPart(problem, start)
    this.worth = worthOf(problem, this.columnOf)
  }

  /** Reports how things stand now, and after each change. */
  reportTo(onProgress: SearchOptions['onProgress']): void {
    this.onProgress = onProgress
    onProgress?.(this.outcome())
  }

  get hasAbandoned(): boolean {
    return this.abandoned < STEPS.length
  }

  get pairs(): number[] {
    return pairsOf(this.problem, this.columnOf)
  }

  value(step: Step): number {
    return lead(step, this.worth, this.base)
  }

  bound(step: Step): number {
    return this.bounds.get(step) ?? Infinity
  }

  atBound(step: Step): boolean {
    return this.value(step) >= this.bound(step)
  }

  /** Builds a plan from as many of these pairs as are allowed. A tie keeps the older plan, so that nobody moves. */
  offer(pairs: Iterable<number>): Worth {
    const { columnOf } = new Ledger(this.problem).addPairs(pairs)
    const worth = worthOf(this.problem, columnOf)
    if (isBetter(worth, this.worth)) {
      this.columnOf = columnOf
      this.worth = worth
      this.onProgress?.(this.outcome())
    }
    return worth
  }

  /** Whether a plan of this worth is as good as the best on every step before this one. */
  holdsBefore(step: Step, worth: Worth): boolean {
    return STEPS.slice(0, STEPS.indexOf(step)).every((earlier) => lead(earlier, worth, this.worth) >= 0)
  }

  /** Notes that no plan that is as good on the earlier steps gains more than `bound` in this one. */
  tighten(step: Step, bound: number): void {
    const whole = Math.floor(bound)
    if (!(whole < this.bound(step))) return
    this.bounds.set(step, whole)
    this.onProgress?.(this.outcome())
  }

  /** Once a step is left open, later ones work from a value that may not be the best, and prove nothing. */
  abandon(step: Step): void {
    this.abandoned = Math.min(this.abandoned, STEPS.indexOf(step))
  }

  outcome(): Outcome {
    const settled = STEPS.map((step, at) => at < this.abandoned && this.atBound(step))
    const gap = Math.max(0, this.bound('score') - this.value('score'))
    const known = settled.slice(0, STEPS.indexOf('score')).every(Boolean) && gap < Infinity
    const status = settled.every(Boolean) ? 'optimal' : 'within'
    return { columnOf: this.columnOf, worth: this.worth, status, gap: known ? gap : null }
  }
}
