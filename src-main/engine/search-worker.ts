import { parentPort } from 'node:worker_threads'
import type { ConstrainedProblem, Outcome } from '../solver/constrained/problem'
import { search } from '../solver/constrained/search'

export interface Request {
  readonly problem: ConstrainedProblem
  readonly start?: Int32Array
  readonly timeLimitSeconds: number
}

export interface Report {
  readonly best: Outcome
  readonly done?: boolean
  readonly outOfTime?: boolean
}

const report = (message: Report): void => parentPort!.postMessage(message)

parentPort!.on('message', ({ problem, ...options }: Request) => {
  search(problem, { ...options, onProgress: (best) => report({ best }) }).then(
    ({ outOfTime, ...best }) => report({ best, done: true, outOfTime }),
    // Thrown outside the promise, it ends the thread however Node is set to treat rejections.
    (error: unknown) =>
      queueMicrotask(() => {
        throw error
      }),
  )
})
