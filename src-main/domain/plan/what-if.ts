import type { Inputs } from '../model'
import type { Progress } from '../progress'
import { Refusal } from '../refusal'
import type { Plan } from './plan'
import { replan } from './planner'

// Explanations plan again with changed inputs. Without team rules that takes a moment. With them it takes a search on
// another thread, so the explanation stops with `Unanswered`, the app runs the search, and asking again finds the answer.

/** A command that does not expect it is refused, and so never gives an answer that ignores the rules. */
export class Unanswered extends Refusal {
  constructor(
    readonly plan: Plan,
    readonly key: string,
    readonly inputs: () => Inputs,
    /** Takes the finished plan for those inputs. */
    readonly answer: (after: Plan) => void,
  ) {
    super('error.notUnderRules')
  }
}

/** Plans are large, so only what was read from each is kept. */
const answers = new WeakMap<Plan, Map<string, unknown>>()

/** What `read` makes of the best plan for other inputs. `key` names the question among those about this plan. */
export function whatIf<T>(
  plan: Plan,
  key: string,
  inputs: () => Inputs,
  read: (after: Plan) => T,
  progress?: Progress,
): T {
  const known = answers.get(plan) ?? answers.set(plan, new Map()).get(plan)!
  if (known.has(key)) return known.get(key) as T
  const after = plan.unconstrained ? undefined : replan(plan, inputs(), progress)
  if (after && !after.updating) return known.set(key, read(after)).get(key) as T
  throw new Unanswered(plan, key, inputs, (finished) => known.set(key, read(finished)))
}

/** Runs `work`, and gives undefined in place of a result that needs a search. */
export type Asker = <T>(work: () => T) => T | undefined

/** An asker that hands each open question to `onOpen`. */
export const asker =
  (onOpen: (question: Unanswered) => void): Asker =>
  (work) => {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error
      onOpen(error)
      return undefined
    }
  }

/** Starts no search. */
export const ifKnown = asker(() => {})

/** Lets `Unanswered` through. */
export const strictly: Asker = (work) => work()
