import type { Model as Engine } from 'highs'
import type { Pricing } from './pricing'
import { cutAgainst } from './cuts'
import { isOutOfMemory, isOver, setTimeLeft, withEngine, type Task } from './task'

export interface Restriction {
  /** They include the best plan's. */
  readonly pairs: readonly number[]
  /** No plan with any other pair gains more than this. */
  readonly outside: number
  /** A count and not a time, so that the result repeats. */
  readonly mostNodes?: number
}

const OPTIONS = { mip_rel_gap: 0, mip_heuristic_run_feasibility_jump: false }

/** Has the engine search the plans made of these pairs. Better plans and bounds go to `best` as they come. */
export function searchAmong(task: Task, pricing: Pricing, { pairs, outside, mostNodes }: Restriction): void {
  const { highs, program, best } = task
  const { step, model } = program
  const { modelStatus, callbackType, variableType } = highs.constants
  const first = model.extras.length
  const data = program.over(pairs)
  // A plan as good as the best leaves no row unplaced, and no seat empty, whose price is above the slack.
  const slack = pricing.bound - best.value(step)
  for (let line = 0; line < program.firstSide; line++) {
    if (pricing.prices[line]! > slack) data.rowLower[line] = program.limits[line]!
  }
  const integrality = new Int32Array(data.numCols).fill(variableType.integer)
  const chosenIn = (values: Float64Array): number[] => pairs.filter((_, at) => values[first + at]! > 0.5)
  const tighten = (inside: number): void => best.tighten(step, Math.max(inside, outside, best.value(step)))
  const tightenTo = (dualBound = -Infinity): void => {
    if (Number.isFinite(dualBound)) tighten(-dualBound + 0.01 + 1e-9 * Math.abs(dualBound))
  }

  withEngine(task, { ...data, integrality }, (engine) => {
    engine.options.set({ ...OPTIONS, ...(mostNodes === undefined ? {} : { mip_max_nodes: mostNodes }) })
    while (!isOver(task)) {
      suggestBest(task, engine, pairs)
      setTimeLeft(task, engine)
      const { modelStatus: status } = engine.run({
        [callbackType.mipImprovingSolution]: ({ data }) => void best.offer(chosenIn(data.mip_solution!)),
        [callbackType.mipInterrupt]: (event) => {
          tightenTo(event.data.mip_dual_bound)
          if (isOver(task) || isOutOfMemory(task)) event.interrupt()
        },
      })
      if (status === modelStatus.interrupted && !isOver(task)) throw new RangeError('The engine ran out of memory')
      const cutShort: number[] = [modelStatus.timeLimit, modelStatus.interrupted, modelStatus.solutionLimit]
      if (cutShort.includes(status)) return
      // A late gain in an abandoned step can leave the best plan outside this program.
      if (status === modelStatus.infeasible && best.hasAbandoned) return
      if (status !== modelStatus.optimal) throw new Error(`HiGHS ended with model status ${status}`)

      const chosen = chosenIn(engine.getSolution().colValue)
      const cut = cutAgainst(model, pairs, chosen, best.holdsBefore(step, best.offer(chosen)))
      if (!cut) return tighten(best.value(step))
      engine.addRow(-Infinity, cut.limit, { indices: cut.places.map((at) => first + at), values: cut.amounts })
    }
  })
}

/** The engine works out the extras itself. */
function suggestBest({ program, best }: Task, engine: Engine, pairs: readonly number[]): void {
  const inBest = new Set(best.pairs)
  const indices = pairs.map((_, at) => program.model.extras.length + at)
  engine.setSolution({ indices, values: pairs.map((pair) => (inBest.has(pair) ? 1 : 0)) })
}
