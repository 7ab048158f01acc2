import { setImmediate } from 'node:timers/promises'
import { SEARCH_SECONDS } from '../../domain/constants'
import type { Found } from '../../domain/plan/plan'
import { asker, type Asker } from '../../domain/plan/what-if'
import type { Workspace } from '../../storage/workspace'
import { logError } from '../core/log'
import type { Session } from '../session/session'
import { Questions } from './questions'
import { searchFor } from './search'

/** A search under way. */
export interface SearchProgress {
  /** In milliseconds since 1970. */
  readonly startedAt: number
  readonly timeLimitSeconds: number
  /** Of the best plan so far. Null while it is not known. */
  readonly gap: number | null
}

interface Run {
  readonly workspace: Workspace
  readonly problemKey: string
  readonly stopping: AbortController
  /** Null if it never began, or after a bug. */
  readonly found: Promise<Found | null>
}

/** Keeps the open workspace's plan up to date under team rules, and answers questions about it, while commands go on. */
export class Planning {
  progress: SearchProgress | null = null
  private run: Run | null = null
  private questions: Questions | null = null
  private toldGap: number | null = null

  constructor(private readonly session: Session) {}

  /** An asker that starts the search for what it cannot answer. The revision rises as each answer comes in. */
  readonly ask: Asker = asker((question) => {
    const { plan } = question
    // The revision rises when the plan is ready too, and the screen then asks again.
    if (plan.updating) return
    if (this.questions?.plan !== plan) {
      this.questions?.cancel()
      this.questions = new Questions(plan, {
        answered: () => this.session.schedule(() => this.session.searchProgressed()),
        failed: (cause) => this.log(cause),
      })
    }
    this.questions.add(question)
  })

  /** Call when the plan may have changed. An edit that leaves the problem as it is leaves its search running. */
  follow(timeLimitSeconds = SEARCH_SECONDS): void {
    const workspace = this.session.current
    if (this.questions && this.questions.plan !== workspace?.plan) {
      this.questions.cancel()
      this.questions = null
    }
    const problemKey = workspace?.plan.updating?.problemKey
    if (this.run?.workspace === workspace && this.run.problemKey === problemKey) return
    this.run?.stopping.abort()
    this.run = this.progress = this.toldGap = null
    if (!workspace || problemKey === undefined) return

    const stopping = new AbortController()
    const run = { workspace, problemKey, stopping, found: this.search(workspace, stopping, timeLimitSeconds) }
    this.run = run
    this.progress = { startedAt: Date.now(), timeLimitSeconds, gap: null }
    void run.found.then((found) => this.session.schedule(() => this.keep(run, found)))
  }

  /** Each new revision makes the screens fetch again, so progress is told only when this is called. */
  tellProgress(): void {
    if (!this.progress || this.progress.gap === this.toldGap) return
    this.toldGap = this.progress.gap
    this.session.searchProgressed()
  }

  /** Ends the search, and keeps the best plan so far. */
  stop(): Promise<void> {
    this.run?.stopping.abort()
    return this.settled()
  }

  /** Waits for the plan's search, if there is one. */
  async settled(): Promise<void> {
    const { run } = this
    if (run) this.keep(run, await run.found)
  }

  /** Waits for the plan and for every open question. */
  async idle(): Promise<void> {
    await this.settled()
    await this.questions?.working
  }

  private async search(workspace: Workspace, stopping: AbortController, seconds: number): Promise<Found | null> {
    const { plan } = workspace
    // The edit's reply goes first.
    await setImmediate()
    if (this.run?.stopping !== stopping) return null
    const onProgress = (gap: number | null): void => {
      if (this.run?.stopping === stopping) this.progress = { ...this.progress!, gap }
    }
    const onFailure = (cause: unknown): null => (this.log(cause), null)
    return searchFor(plan, { timeLimitSeconds: seconds, signal: stopping.signal, onProgress, onFailure }).catch(
      onFailure,
    )
  }

  private keep(run: Run, found: Found | null): void {
    const { workspace } = run
    if (this.run !== run || !workspace.db.open) return
    this.run = this.progress = null
    const interim = workspace.plan
    try {
      if (found) workspace.keepFound(found)
    } catch (error) {
      this.log(error)
    }
    this.session.planFollowed(interim)
    // Another program may have changed the file meanwhile.
    if (workspace.plan.updating?.problemKey !== run.problemKey) this.follow()
  }

  private log(cause: unknown): void {
    logError(this.session.home, 'search', cause)
  }
}
