import loadHighs, { type Highs } from 'highs'
import { FORBIDDEN } from '../problem'
import { Best } from './best'
import { firstPlans, plainBound } from './first-plans'
import { searchAmong } from './integer'
import { modelOf } from './model'
import { jitter } from './pricing'
import type { ConstrainedProblem, Outcome, SearchOptions } from './problem'
import { Program } from './program'
import { relax, type Relaxation } from './relaxation'
import { isOver, type Task } from './task'
import { validate } from './validate'
import { STEPS } from './worth'

/** How much the engine is given at once. Tests lower these to see them at work on tiny problems. */
export interface Sizes {
  /** Beyond the relaxation's and the best plan's, in the first search. Each later one has more. */
  readonly firstPairs: number
  /** Keeps the engine's memory in bounds. If more pairs than this could matter, the result may be `within`. */
  readonly mostPairs: number
  /** A long search grows its tree without end. It fails once the engine's memory has passed this. */
  readonly mostBytes: number
}

const SIZES: Sizes = { firstPairs: 150, mostPairs: 50_000, mostBytes: 700 * 2 ** 20 }
const GROWTH = 3
const TRIAL_NODES = 200
/** The part of the time left that a count may take, so that a hard one still leaves a plan with a good score. */
const SHARE_OF_TIME = 2 / 3

let loading: Promise<Highs> | undefined
/** By default HiGHS reads its WebAssembly from a URL. A plain path is the safer way into Electron's archive. */
const loaded = (): Promise<Highs> => (loading ??= loadHighs({ locateFile: (file, folder = '') => folder + file }))

/** Solves on the calling thread, which it blocks, and may overrun its time limit. The app uses `startSearch`. */
export async function search(
  problem: ConstrainedProblem,
  options: SearchOptions = {},
  lowered: Partial<Sizes> = {},
): Promise<Outcome & { readonly outOfTime: boolean }> {
  validate(problem, options)
  const sizes = { ...SIZES, ...lowered }
  const end = performance.now() + 1000 * (options.timeLimitSeconds ?? Infinity)
  const best = new Best(problem, options.start)
  const model = modelOf(problem)
  const losses = new Float64Array(model.scores.length)
  for (const step of STEPS) best.tighten(step, plainBound(model, step))
  const likely = firstPlans(model, best, losses)
  best.reportTo(options.onProgress)
  let outOfTime = false

  for (const step of STEPS) {
    if (step === 'stayed') best.tighten(step, plainBound(model, step))
    if (!best.atBound(step)) {
      const now = performance.now()
      const deadline = step === 'score' || step === 'stayed' ? end : now + SHARE_OF_TIME * (end - now)
      const task = {
        highs: await loaded(),
        program: new Program(model, step),
        best,
        deadline,
        mostBytes: sizes.mostBytes,
      }
      if (!isOver(task)) settle(task, relax(task, likely, losses), sizes)
      outOfTime ||= !best.atBound(step) && isOver(task)
    }
    if (!best.atBound(step)) {
      best.abandon(step)
      if (step === 'score') break
    }
    if (step === 'score' || best.value(step) > 0) model.held.push({ step, value: best.value(step) })
  }
  return { ...best.outcome(), outOfTime }
}

/** Searches ever more of the pairs that lose least, until those left out cannot be in a better plan. */
function settle(task: Task, relaxation: Relaxation, { firstPairs, mostPairs }: Sizes): void {
  const { best, program } = task
  const { bound, losses, used } = relaxation
  for (let extra = Math.max(firstPairs, used.length / 2); !isOver(task); extra *= GROWTH) {
    const keys: number[] = []
    const slack = bound - best.value(program.step) - 1
    for (let pair = 0; pair < losses.length; pair++) if (losses[pair]! <= slack) keys.push(losses[pair]! + jitter(pair))
    const wanted = Math.min(Math.floor(used.length + extra), mostPairs)
    const all = keys.length <= Math.min(1.5 * wanted, mostPairs)
    const cutoff = all ? Infinity : Float64Array.from(keys).sort()[wanted]!

    const pairs = new Set([...best.pairs, ...used])
    let leastLeftOut = Infinity
    for (let pair = 0; pair < losses.length; pair++) {
      const loss = losses[pair]!
      if (loss <= slack && loss + jitter(pair) < cutoff) pairs.add(pair)
      else if (loss < leastLeftOut && !pairs.has(pair)) leastLeftOut = loss
    }
    const last = all || wanted === mostPairs
    const mostNodes = last ? undefined : TRIAL_NODES
    searchAmong(task, relaxation, { pairs: [...pairs], outside: bound - leastLeftOut, mostNodes })
    if (last) break
  }

  // Later steps keep this value, so they have no use for a pair that loses more than the slack.
  const slack = bound - best.value(program.step)
  for (let pair = 0; pair < losses.length; pair++) if (losses[pair]! > slack) program.model.scores[pair] = FORBIDDEN
}
