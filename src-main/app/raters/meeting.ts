import type { Plan } from '../../domain/plan/plan'
import { replan } from '../../domain/plan/planner'
import { whatIf, type Asker } from '../../domain/plan/what-if'
import { checksOf, closestFirst, trialOf, type Topic, type TryLevels } from '../../domain/raters/meeting'

/** How long one request goes on checking. The app answers one at a time, so a rating may have to wait this long. */
const SLICE_MS = 80

export interface MeetingState {
  /** Those that change the plan first, and the widest disagreements first among each. */
  readonly topics: Topic[]
  readonly people: number
  readonly peopleChecked: number
  /** Under team rules: for the plan or a search, after which the revision rises, or for leave to start more searches. */
  readonly waiting: 'search' | 'leave' | null
  readonly searches: number
  /** A search ran out of time, so its answer may be wrong. */
  readonly approximate: boolean
}

/** The meeting list of one plan. It is checked a slice at a time, for as long as someone keeps asking. */
export class Meeting {
  private readonly topics: Topic[] = []
  private peopleChecked = 0
  /** What is left to check of the next person. */
  private checks: ReturnType<typeof checksOf> | null = null
  private readonly searched = new Set<string>()
  private approximate: boolean

  constructor(
    private readonly plan: Plan,
    private readonly rows: readonly number[] = closestFirst(plan),
  ) {
    this.approximate = plan.status === 'within' && !plan.updating
  }

  /** Where team rules call for a search, the check stops, and is run again from its start once the answer is in. */
  private readonly tryLevels: TryLevels = (row, levels) => {
    const { plan } = this
    const { inputs } = plan.matrix
    const person = inputs.candidates[row]!
    const candidates = inputs.candidates.with(row, { ...person, levels: { ...person.levels, ...levels } })
    const key = `meeting ${row} ${JSON.stringify(levels)}`
    if (!this.searched.has(key)) {
      const after = replan(plan, { ...inputs, candidates })
      if (!after.updating) return trialOf(plan, after, row)
      this.searched.add(key)
    }
    const read = (after: Plan): ReturnType<TryLevels> & Pick<Plan, 'status'> => ({
      ...trialOf(plan, after, row),
      status: after.status,
    })
    const trial = whatIf(plan, key, () => ({ ...inputs, candidates }), read)
    this.approximate ||= trial.status === 'within'
    return trial
  }

  private check(ask: Asker, maxSearches: number): MeetingState['waiting'] {
    if (this.plan.updating) return 'search'
    const until = performance.now() + SLICE_MS
    while (this.peopleChecked < this.rows.length && performance.now() < until) {
      const checks = (this.checks ??= checksOf(this.plan, this.rows[this.peopleChecked]!))
      if (checks.length === 0) {
        this.checks = null
        this.peopleChecked++
        continue
      }
      if (this.searched.size > maxSearches) return 'leave'
      const topic = ask(() => checks[0]!(this.tryLevels))
      if (!topic) return 'search'
      this.topics.push(topic)
      checks.shift()
    }
    return null
  }

  advance(ask: Asker, maxSearches: number): MeetingState {
    const waiting = this.check(ask, maxSearches)
    const decides = ({ outcomes }: Topic): number => Number(outcomes.length > 0)
    return {
      topics: this.topics.toSorted((a, b) => decides(b) - decides(a) || b.spread - a.spread),
      people: this.rows.length,
      peopleChecked: this.peopleChecked,
      waiting,
      searches: this.searched.size,
      approximate: this.approximate,
    }
  }
}
