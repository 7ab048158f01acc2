import type { Highs, Model as Engine, ModelData } from 'highs'
import type { Best } from './best'
import type { Program } from './program'

/** One step's work. */
export interface Task {
  readonly highs: Highs
  readonly program: Program
  readonly best: Best
  /** By `performance.now()`. */
  readonly deadline: number
  readonly mostBytes: number
}

export const isOver = ({ best, program, deadline }: Task): boolean =>
  best.atBound(program.step) || performance.now() >= deadline

export const isOutOfMemory = ({ highs, mostBytes }: Task): boolean => highs.memoryBytes > mostBytes

export function withEngine<Result>({ highs }: Task, data: ModelData, work: (engine: Engine) => Result): Result {
  const engine = highs.createModel()
  try {
    engine.options.set('output_flag', false)
    engine.passModel(data)
    return work(engine)
  } finally {
    engine.dispose()
  }
}

/** Call before each run: the engine's clock would otherwise count the earlier ones. */
export function setTimeLeft({ deadline }: Task, engine: Engine): void {
  engine.zeroAllClocks()
  if (deadline < Infinity) engine.options.set('time_limit', Math.max(0, deadline - performance.now()) / 1000)
}
