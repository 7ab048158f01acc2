import { SEARCH_SECONDS } from '../../domain/constants'
import type { Inputs } from '../../domain/model'
import { fingerprintOfPlan } from '../../domain/plan/constrained/planner'
import { problemOf, type Rounding } from '../../domain/plan/constrained/problem'
import { placementOf } from '../../domain/plan/placement'
import type { Found, Plan, Searched } from '../../domain/plan/plan'
import { planFor, replan } from '../../domain/plan/planner'
import { tieOrder } from '../../domain/plan/tie-order'
import { Unanswered } from '../../domain/plan/what-if'
import { isAllowed } from '../../domain/rules/check'
import { startSearch, type Outcome, type SearchResult } from '../../engine'

// Runs the engine for a plan that is `updating`. Whatever the engine says is checked before it is believed.

export interface SearchOptions {
  readonly timeLimitSeconds?: number
  /** Ends the search at the best plan so far. */
  readonly signal?: AbortSignal
  /** Called with the gap of each better plan or bound. */
  readonly onProgress?: (gap: number | null) => void
  /** Called with the engine's own words, for a log. The search still ends with a checked plan. */
  readonly onFailure?: (cause: string) => void
}

/** It never rejects for the engine's sake. The plan must be `updating`. */
export async function searchFor(plan: Plan, options: SearchOptions = {}): Promise<Found> {
  const { timeLimitSeconds = SEARCH_SECONDS, signal, onProgress, onFailure } = options
  const { matrix, pins } = plan
  const deadline = performance.now() + 1000 * timeLimitSeconds
  const rows = tieOrder(matrix.inputs.candidates)
  let best: Pick<Outcome, 'columnOf' | 'status' | 'gap'> = { columnOf: plan.columnOf, status: 'within', gap: null }

  /** Returns how the search ended, and whether its last plan passed the check. */
  async function attempt(rounding: Rounding): Promise<SearchResult & { passed: boolean }> {
    function accept({ status, gap, columnOf: byPlace }: Outcome): boolean {
      const columnOf = rows.placeOf.map((place) => byPlace[place]!)
      if (!isAllowed({ matrix, pins, columnOf })) return false
      // Rounding up shuts some plans out, so nothing is known of the best.
      best = rounding === 'down' ? { columnOf, status, gap } : { columnOf, status: 'within', gap: null }
      return true
    }
    const search = startSearch(problemOf(plan, rows, rounding), {
      start: rows.order.map((row) => best.columnOf[row]!),
      timeLimitSeconds: Math.max(0, deadline - performance.now()) / 1000,
      onProgress: (outcome) => accept(outcome) && onProgress?.(best.gap),
    })
    if (signal?.aborted) search.stop()
    signal?.addEventListener('abort', search.stop)
    const result = (await search.result)!
    signal?.removeEventListener('abort', search.stop)
    return { ...result, passed: accept(result) }
  }

  let result = await attempt('down')
  if (!result.passed) result = await attempt('up')
  const failure = result.passed ? result.failure : 'The engine’s plan failed its check'
  if (failure !== undefined) onFailure?.(failure)
  const searched: Searched = {
    fingerprint: fingerprintOfPlan(plan.updating!.problemKey, best.columnOf),
    status: failure === undefined ? best.status : 'within',
    gap: best.gap,
    ended: failure === undefined ? result.ended : 'failed',
  }
  return { appointments: placementOf(matrix, best.columnOf, pins).appointments, searched }
}

/** The plan itself, or once its search has ended. Stores nothing. */
export const finished = async (plan: Plan, options?: SearchOptions): Promise<Plan> =>
  plan.updating ? planFor(plan.matrix, { ...(await searchFor(plan, options)), previous: plan }) : plan

/** A plan whose search was cut short, as `updating` again. Any other as it is. */
export const reopened = (plan: Plan): Plan =>
  plan.searched?.status === 'within' ? planFor(plan.matrix, { appointments: plan.appointments, previous: plan }) : plan

/**
 * The best plan for other inputs, under their team rules and starting from this plan. Stores nothing.
 *
 * A command that awaits this holds up every other. For a screen, use `whatIf` inside `session.planning.ask`.
 */
export const planAgain = (plan: Plan, inputs: Inputs, options?: SearchOptions): Promise<Plan> =>
  finished(replan(plan, inputs), options)

/** The result of an explanation, after whatever searches it needs. The time limit is for each. */
export async function answered<T>(work: () => T, options?: SearchOptions): Promise<T> {
  for (;;) {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error
      error.answer(await planAgain(error.plan, error.inputs(), options))
    }
  }
}
