import { choicesOf, type Choices } from '../plan/choices'
import type { Plan } from '../plan/plan'
import { whatIf } from '../plan/what-if'
import type { Progress } from '../progress'

/** In points. Close together at the low end, where a few points buy the most. */
const TRIED = [0, 2, 5, 10, 20, 30, 50, 100]

/** The plan that one setting of the wish points gives. */
export interface WishTrial {
  /** In the units of a fit, as the setting is. */
  readonly wishPoints: number
  readonly current: boolean
  readonly filled: number
  /** Null when nobody is appointed. */
  readonly averageFit: number | null
  readonly firstChoices: number
  readonly choices: Choices
  /** False if a search under team rules was cut short. */
  readonly exact: boolean
}

/** Each trial starts from today's plan, so it is the very plan that choosing its setting gives. */
export function wishTradeOff(plan: Plan, progress: Progress): WishTrial[] {
  const { inputs } = plan.matrix
  const settings = [...new Set([...TRIED.map((points) => points * 100), inputs.settings.wishPoints])]
  return settings
    .sort((a, b) => a - b)
    .map((wishPoints, at) => {
      const current = wishPoints === inputs.settings.wishPoints
      const report = (): void => progress('progress.wishTrials', at / settings.length)
      const changed = (): typeof inputs => ({ ...inputs, settings: { ...inputs.settings, wishPoints } })
      function read(tried: Plan): WishTrial {
        const [filled, choices] = [tried.appointments.size, choicesOf(tried)]
        const averageFit = filled === 0 ? null : Math.round(tried.total / filled)
        const exact = tried.status !== 'within'
        return { wishPoints, current, filled, averageFit, firstChoices: choices.byRank[0] ?? 0, choices, exact }
      }
      return current ? read(plan) : whatIf(plan, `wish points ${wishPoints}`, changed, read, report)
    })
}
