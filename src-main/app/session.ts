import { languageOf, translator, type Language, type Translator } from '@locales'
import { noProgress, type Progress } from '../domain/progress'
import { Refusal, type Fault } from '../domain/refusal'
import type { Change, Workspace } from '../storage/workspace'
import { logError } from './log'
import { readPreferences, writePreferences, type Preferences } from './preferences'

const RECENT_KEPT = 10

export interface SessionOptions {
  readonly home: string
  /** The system's locale, used until the user picks a language. */
  readonly locale?: string
  readonly progress?: Progress
}

/** What one running app holds between commands. */
export class Session {
  readonly home: string
  readonly progress: Progress
  preferences: Preferences
  current: Workspace | null = null
  lastChange: Change | null = null
  /** Why the last workspace could not be reopened. */
  startFault: Fault | null = null
  /** Rises whenever anything on a screen may be out of date, and from one run to the next. */
  revision = Date.now()
  private readonly systemLanguage: Language

  constructor({ home, locale, progress = noProgress }: SessionOptions) {
    this.home = home
    this.progress = progress
    this.systemLanguage = languageOf(locale)
    this.preferences = readPreferences(home)
  }

  get workspace(): Workspace {
    if (!this.current) throw new Refusal('error.noWorkspace')
    return this.current
  }

  get language(): Language {
    return this.preferences.language ?? this.systemLanguage
  }

  get words(): Translator {
    return translator(this.language)
  }

  prefer(patch: Partial<Preferences>): void {
    const preferences = { ...this.preferences, ...patch }
    writePreferences(this.home, preferences)
    this.preferences = preferences
    this.revision++
  }

  /** Makes `workspace` the open one, in place of any other. */
  use(workspace: Workspace | null): void {
    this.current?.close()
    this.current = workspace
    this.lastChange = null
    this.startFault = null
    const recent = new Set([...(workspace ? [workspace.path] : []), ...this.preferences.recent])
    this.prefer({ open: workspace?.path ?? null, recent: [...recent].slice(0, RECENT_KEPT) })
  }

  changed(change: Change | null): void {
    if (!change) return
    this.lastChange = change
    this.revision++
  }

  close(): void {
    this.current?.close()
    this.current = null
  }

  /** Housekeeping between commands, `idleMs` after the last one. */
  tend(idleMs: number): void {
    try {
      if (idleMs > 0) this.refresh()
    } catch (error) {
      if (!(error instanceof Refusal)) logError(this.home, 'refresh', error)
    }
  }

  /** Takes in another program's edits. Returns whether there were any. */
  refresh(): boolean {
    if (!this.current?.refresh()) return false
    this.lastChange = null
    this.revision++
    return true
  }
}
