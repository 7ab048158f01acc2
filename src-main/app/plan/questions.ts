import { setImmediate } from 'node:timers/promises'
import type { Plan } from '../../domain/plan/plan'
import type { Unanswered } from '../../domain/plan/what-if'
import { planAgain } from './search'

/** A screen may need a dozen answers, so each gets less time than the plan. */
export const QUESTION_SECONDS = 20

/** A search that has run for this long gives way to a newer question, and is begun again after it. */
const GIVES_WAY_MS = 2000

interface Listeners {
  answered(): void
  failed(cause: unknown): void
}

/** The open questions about one plan. They are searched one at a time, the newest first, as that is the one on screen. */
export class Questions {
  private readonly open = new Map<string, Unanswered>()
  private readonly stopping = new AbortController()
  private current: { readonly startedAt: number; readonly givingWay: AbortController } | null = null
  /** Resolves when none is open. */
  working: Promise<void> | null = null

  constructor(
    readonly plan: Plan,
    private readonly listeners: Listeners,
  ) {}

  add(question: Unanswered): void {
    if (this.open.has(question.key)) return
    this.open.set(question.key, question)
    const { current } = this
    if (current)
      setTimeout(
        () => current.givingWay.abort(),
        Math.max(0, current.startedAt + GIVES_WAY_MS - performance.now()),
      ).unref()
    this.working ??= this.work()
  }

  cancel(): void {
    this.stopping.abort()
  }

  private async work(): Promise<void> {
    const { signal } = this.stopping
    const { answered, failed } = this.listeners
    while (this.open.size > 0) {
      // Lets waiting commands run first.
      await setImmediate()
      if (signal.aborted) break
      const { key, inputs, answer } = [...this.open.values()].at(-1)!
      const givingWay = new AbortController()
      this.current = { startedAt: performance.now(), givingWay }
      try {
        const options = {
          signal: AbortSignal.any([signal, givingWay.signal]),
          timeLimitSeconds: QUESTION_SECONDS,
          onFailure: failed,
        }
        const after = await planAgain(this.plan, inputs(), options)
        if (signal.aborted) break
        if (givingWay.signal.aborted && after.status === 'within') continue
        answer(after)
        answered()
      } catch (error) {
        failed(error)
      }
      this.open.delete(key)
    }
    this.working = this.current = null
  }
}
