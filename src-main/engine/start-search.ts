import type { Worker } from 'node:worker_threads'
import { Best } from '../solver/constrained/best'
import type { ConstrainedProblem, Outcome, SearchOptions } from '../solver/constrained/problem'
import { validate } from '../solver/constrained/validate'
import { SEARCH_SCRIPT } from './script'
import type { Report, Request } from './search-worker'
import { keepThread, takeThread } from './threads'

export interface SearchResult extends Outcome {
  /** Why it ended. `finished` with the status `within` means that there were too many pairs to search them all. */
  readonly ended: 'finished' | 'timeLimit' | 'stopped' | 'failed'
  /** If it failed, the engine's own words, for a log. */
  readonly failure?: string
}

export interface Search {
  /** Null if it was cancelled. It never rejects. */
  readonly result: Promise<SearchResult | null>
  /** Ends it at once with the best plan so far. */
  stop(): void
  /** Ends it at once with no plan. */
  cancel(): void
}

/** How long past the limit to wait for the first plan, so that a very short limit does not leave every seat empty. */
const FIRST_PLAN_GRACE_MS = 2000
const LONGEST_TIMER_MS = 2 ** 31 - 1

/** Solves on a thread of its own. Searches may run side by side. A malformed problem throws a RangeError. */
export function startSearch(problem: ConstrainedProblem, options: SearchOptions = {}, script = SEARCH_SCRIPT): Search {
  validate(problem, options)
  const { start, timeLimitSeconds = Infinity, onProgress } = options
  const { promise: result, resolve } = Promise.withResolvers<SearchResult | null>()
  let best = new Best(problem, start).outcome()
  let worker: Worker | undefined
  let [settled, reported, overdue] = [false, false, false]

  const settle = (value: SearchResult | null, threadIsFree = false): void => {
    if (settled) return
    settled = true
    clearTimeout(timer)
    worker?.off('message', receive).off('error', fail).off('exit', exited)
    if (worker && threadIsFree) keepThread(worker, script)
    else void worker?.terminate()
    resolve(value)
  }
  const cutShort = (ended: SearchResult['ended']): SearchResult => ({ ...best, status: 'within', ended })
  const fail = (error: unknown): void => settle({ ...cutShort('failed'), failure: String(error) })
  const exited = (code: number): void => fail(`The engine's thread ended with code ${code}`)
  const receive = (report: Report): void => {
    best = report.best
    reported = true
    if (report.done) settle({ ...best, ended: report.outOfTime ? 'timeLimit' : 'finished' }, true)
    else if (overdue) expire()
    else onProgress?.(best)
  }
  const expire = (): void => {
    if (reported || overdue) return settle(cutShort('timeLimit'))
    overdue = true
    timer = setTimeout(expire, FIRST_PLAN_GRACE_MS)
  }

  // HiGHS can overrun its own limit by seconds, so the thread is ended from here.
  let timer = setTimeout(expire, Math.min(1000 * timeLimitSeconds, LONGEST_TIMER_MS))
  try {
    worker = takeThread(script).on('message', receive).on('error', fail).on('exit', exited)
    worker.postMessage({ problem, start, timeLimitSeconds } satisfies Request)
  } catch (error) {
    fail(error)
  }
  return { result, stop: () => settle(cutShort('stopped')), cancel: () => settle(null) }
}
