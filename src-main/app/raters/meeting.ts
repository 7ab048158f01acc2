import type { Plan } from '../../domain/plan/plan'
import { replan } from '../../domain/plan/planner'
import { closestFirst, topicsOf, type PlanAgain, type Topic } from '../../domain/raters/meeting'

/** How long one request goes on checking. The app answers one at a time, so a rating may have to wait this long. */
const SLICE_MS = 80

const planningAgain =
  (plan: Plan): PlanAgain =>
  async (inputs) =>
    replan(plan, inputs)

/** The meeting list of one plan. It is checked a slice at a time, for as long as someone keeps asking. */
export class Meeting {
  private readonly topics: Topic[] = []
  private readonly upcoming: AsyncGenerator<Topic | null>
  private peopleChecked = 0

  constructor(
    plan: Plan,
    private readonly rows: readonly number[] = closestFirst(plan),
  ) {
    this.upcoming = this.check(plan)
  }

  private async *check(plan: Plan): AsyncGenerator<Topic | null> {
    for (const row of this.rows) {
      yield* topicsOf(plan, row, planningAgain(plan))
      this.peopleChecked++
      yield null
    }
  }

  /** The topics so far: those that change the plan first, and the widest disagreements first among each. */
  async advance(): Promise<{ topics: Topic[]; people: number; peopleChecked: number }> {
    const until = performance.now() + SLICE_MS
    do {
      const { done, value } = await this.upcoming.next()
      if (done) break
      if (value) this.topics.push(value)
    } while (performance.now() < until)
    const decides = ({ outcomes }: Topic): number => Number(outcomes.length > 0)
    const topics = this.topics.toSorted((a, b) => decides(b) - decides(a) || b.spread - a.spread)
    return { topics, people: this.rows.length, peopleChecked: this.peopleChecked }
  }
}
