import { languageOf, translator, type Language, type Translator } from '@locales'
import type { Plan } from '../../domain/plan/plan'
import { noProgress, type Progress } from '../../domain/progress'
import { Refusal, type Fault } from '../../domain/refusal'
import { backUp, isBackupDue } from '../../storage/backups/backups'
import { keepState, markLostEdits } from '../../storage/backups/lost-edits'
import { isWritable } from '../../storage/file/files'
import { removeScratchFile, sweepScratch } from '../../storage/file/scratch'
import type { Change, Workspace, WorkspaceOptions } from '../../storage/workspace'
import { backingUpInto, isEmpty } from '../workspace/backing-up'
import { reportedFault } from '../core/faults'
import { openWorkspace, rescueFor, type Rescue } from '../workspace/opening'
import type { Locked } from '../workspace/received'
import { Staging } from '../import/staging'
import { Planning } from '../plan/planning'
import { readPreferences, writePreferences, type Preferences } from './preferences'

const RECENT_KEPT = 10
const BACK_UP_EVERY_MS = 10 * 60_000
/** An automatic backup waits for a pause, so that no edit waits for it. */
const PAUSE_MS = 3000

export interface SessionOptions {
  readonly home: string
  /** The system's locale, used until the user picks a language. */
  readonly locale?: string
  readonly progress?: Progress
  /** Runs a job between commands and tells the page what it changed. By default it runs at once. */
  readonly schedule?: (job: () => void) => void
}

export interface LastChange extends Change {
  /** The last finished plan before it, from which its moves are counted. */
  readonly stood: Plan
}

/** What one running app holds between commands. */
export class Session {
  readonly home: string
  readonly progress: Progress
  readonly schedule: (job: () => void) => void
  readonly planning = new Planning(this)
  readonly staging = new Staging()
  preferences: Preferences
  current: Workspace | null = null
  lastChange: LastChange | null = null
  /** Why the last workspace could not be reopened. */
  startFault: Fault | null = null
  /** A backup on offer in place of a file that cannot be used. */
  rescue: Rescue | null = null
  locked: Locked | null = null
  /** Rises whenever anything on a screen may be out of date, and from one run to the next. */
  revision = Date.now()
  private readonly systemLanguage: Language
  private fileFault: Fault | null = null
  private backupFault: Fault | null = null
  /** The file lacks edits that a backup has, and the user has not looked at the backups since. */
  private replaced = false
  /** How many of the revisions only told of a search's progress. */
  searchRevisions = 0
  private nextBackupCheck = 0

  constructor({ home, locale, progress = noProgress, schedule = (job) => job() }: SessionOptions) {
    this.schedule = schedule
    this.home = home
    this.progress = progress
    this.systemLanguage = languageOf(locale)
    this.preferences = readPreferences(home)
    sweepScratch(home)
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

  /** What is wrong with the open workspace's file or its backups, for as long as it lasts. */
  get trouble(): Fault | null {
    const replaced: Fault | null = this.replaced
      ? { code: 'file.replaced', params: { path: this.workspace.path } }
      : null
    return this.fileFault ?? replaced ?? this.backupFault
  }

  openOptions(path: string): WorkspaceOptions {
    return { ...backingUpInto(this.home, path), onReplaced: () => (this.replaced = true) }
  }

  dismissReplaced(): void {
    if (this.replaced) this.revision++
    this.replaced = false
  }

  prefer(patch: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...patch }
    this.revision++
    writePreferences(this.home, this.preferences)
  }

  /** Opens a file in place of any other. If it cannot be used, the other stays open and a backup may be on offer. */
  open(path: string): void {
    try {
      this.use(openWorkspace(path, this.openOptions(path)))
    } catch (error) {
      this.offer(rescueFor(this.home, path, error))
      throw error
    }
  }

  offer(rescue: Rescue | null): void {
    this.rescue = rescue
    this.revision++
  }

  /** Has the page ask for a protected copy's password, or with null stop asking. */
  awaitPassword(locked: Locked | null): void {
    if (this.locked?.uploaded) removeScratchFile(this.locked.path)
    if (this.locked !== locked) this.revision++
    this.locked = locked
  }

  /** Makes `workspace` the open one, in place of any other. */
  use(workspace: Workspace | null): void {
    this.close()
    this.current = workspace
    this.lastChange = this.startFault = this.rescue = this.backupFault = null
    this.withBackups((open) => (this.replaced = open.withKnownState((state) => markLostEdits(this.home, state))))
    this.fileFault = this.readOnlyFault()
    this.nextBackupCheck = 0
    const recent = new Set([...(workspace ? [workspace.path] : []), ...this.preferences.recent])
    try {
      this.prefer({ open: workspace?.path ?? null, recent: [...recent].slice(0, RECENT_KEPT) })
    } catch (error) {
      // A list of recent files that cannot be saved is no reason to keep the user from their work.
      if (!(error instanceof Refusal)) throw error
    }
  }

  close(): void {
    this.awaitPassword(null)
    this.refresh()
    this.backUpIfDue(0)
    // If the file could not be copied, memory still has the edits, and the file may be replaced while it is closed.
    if (this.current?.edited)
      this.withBackups((open) => open.withKnownState((state) => keepState(this.home, state, 'automatic')))
    this.current?.close()
    this.current = null
    this.planning.follow()
    this.replaced = false
  }

  changed(change: Change | null): void {
    if (!change) return
    const stood = (change.before.updating && this.lastChange?.stood) || change.before
    this.lastChange = { ...change, stood }
    this.revision++
  }

  /** Call when a search has an answer or a better bound, which screens fetch although no record has changed. */
  searchProgressed(): void {
    this.revision++
    this.searchRevisions++
  }

  /** Call when a search has put another plan in place of `former`. Its moves count as the last change's. */
  planFollowed(former: Plan): void {
    if (this.lastChange?.after === former) this.lastChange = { ...this.lastChange, after: this.workspace.plan }
    this.revision++
  }

  /** Call after a change that is not an undo step. */
  forgetLastChange(): void {
    this.lastChange = null
    this.revision++
  }

  /** Housekeeping between commands, `idleMs` after the last one. */
  runIdleTasks(idleMs: number): void {
    if (this.refresh()) this.planning.follow()
    this.planning.tellProgress()
    if (idleMs < PAUSE_MS || Date.now() < this.nextBackupCheck) return
    this.nextBackupCheck = Date.now() + BACK_UP_EVERY_MS / 10
    this.backUpIfDue(BACK_UP_EVERY_MS)
  }

  /** Takes in what another program has done to the file. Returns whether the status changed. */
  refresh(): boolean {
    const { current, revision, fileFault } = this
    if (!current) return false
    try {
      if (current.refresh()) this.forgetLastChange()
      else if (!fileFault) return false
      this.fileFault = this.readOnlyFault()
      if (this.rescue?.path === current.path) this.offer(null)
    } catch (error) {
      if (fileFault && !(error instanceof Refusal)) return false
      this.fileFault = reportedFault(this.home, 'refresh', error)
      if (this.fileFault.code !== fileFault?.code) this.offer(rescueFor(this.home, current.path, error))
    }
    if (this.fileFault?.code !== fileFault?.code) this.revision++
    return revision !== this.revision
  }

  private readOnlyFault(): Fault | null {
    const path = this.current?.path
    return path && !isWritable(path) ? { code: 'file.readOnly', params: { path } } : null
  }

  private backUpIfDue(ageMs: number): void {
    if (this.fileFault) return
    this.withBackups((open) => {
      if (isEmpty(open.records) || !isBackupDue(this.home, open, ageMs)) return
      backUp(this.home, open, 'automatic')
      this.backupFault = null
    })
  }

  /** Backups that fail are announced, and do not stop the work. */
  private withBackups(work: (open: Workspace) => void): void {
    const { current, backupFault } = this
    try {
      if (current) work(current)
    } catch (error) {
      const fault = reportedFault(this.home, 'backup', error, current?.path)
      if (fault.code !== 'file.locked') this.backupFault = fault
    }
    if (this.backupFault?.code !== backupFault?.code) this.revision++
  }
}
