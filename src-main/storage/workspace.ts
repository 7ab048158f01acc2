import type { Message } from '@locales'
import type { Database } from 'better-sqlite3'
import { checkSize } from '../domain/limits'
import { updateMatrix } from '../domain/fit/matrix'
import { movedIds } from '../domain/plan/moves'
import { type Appointments, type Found, type Plan } from '../domain/plan/plan'
import { planFor } from '../domain/plan/planner'
import { staffingTable, type StaffingTable } from '../domain/plan/staffing-table'
import { noProgress, type Progress } from '../domain/progress'
import { Refusal } from '../domain/refusal'
import { SEARCH_ID } from '../domain/records/kinds/search'
import { hasItsShape } from '../domain/records/validate'
import { workspaceIdOf } from './backups/folders'
import type { KnownState } from './backups/lost-edits'
import { RecentApprovals } from './backups/recent-approvals'
import { copyInto, createFile } from './file/copy'
import { ensure } from './file/damage'
import { blankDatabase, IN_MEMORY, type OpenOptions } from './file/database'
import { Draft, Reader } from './records/draft'
import { followFields } from './records/field-traits'
import { asDamagedOnError } from './file/file-faults'
import { readMatrix, readCheckpoint, writeCheckpoint, writeMatrix } from './records/fits'
import { amendSteps, clearHistory, flipStep, versionsOf, nextStep, recordStep, type Direction } from './records/history'
import { checkChanges, checkRecords, holdsOnlyFits } from './records/integrity'
import { loadTables, type Tables } from './records/record-table'
import { cascadeDeletes, dropConflictingOverrides, followInTeamRules, overrideConflictIn } from './records/rules'
import { WorkspaceFile, type FileHandlers } from './file/workspace-file'

export interface Change {
  readonly kind: 'edit' | Direction
  readonly label: Message
  readonly before: Plan
  readonly after: Plan
}

export interface WorkspaceOptions extends OpenOptions {
  /** Backs up a state that the file no longer holds. */
  readonly onLost?: (state: KnownState) => void
  /** A file that lacks some of the earlier edits is now in use. */
  readonly onReplaced?: () => void
}

interface State {
  readonly workspaceId: string
  readonly approvals: RecentApprovals
  readonly tables: Tables
  readonly plan: Plan
  /** False when the file's matrix was incomplete, so that the next edit writes all of it. */
  readonly matrixStored: boolean
  /** Held here so that the status can be told while the file is locked or gone. */
  readonly labels: Readonly<Record<Direction, Message | null>>
}

const appointmentsIn = (records: Reader): Appointments =>
  new Map(records.all('appointment').map(({ id, positionId }) => [id, positionId]))

function putAppointments(draft: Draft, appointments: Appointments, stored = appointmentsIn(draft)): void {
  for (const id of movedIds(stored, appointments)) {
    const positionId = appointments.get(id)
    if (positionId === undefined) draft.remove('appointment', id)
    else draft.put('appointment', { id, positionId })
  }
}

const labelsIn = (db: Database): State['labels'] => ({
  undo: nextStep(db, 'undo')?.label ?? null,
  redo: nextStep(db, 'redo')?.label ?? null,
})

function load(db: Database, path: string, previous?: State): State {
  const tables = asDamagedOnError(path, () => loadTables(db))
  const records = new Reader(tables)
  asDamagedOnError(path, () => checkRecords(records))
  // Stored fits only save time, so impossible ones are worked out again.
  const found = readMatrix(db, records.inputs)
  const stored = found && holdsOnlyFits(found.cells) ? found : undefined
  const matrix = stored ?? updateMatrix(records.inputs).matrix
  const plan = planFor(matrix, {
    appointments: appointmentsIn(records),
    checkpoint: readCheckpoint(db),
    searched: records.find('search', SEARCH_ID),
  })
  const approvals = asDamagedOnError(path, () => new RecentApprovals(db, previous?.approvals))
  return {
    workspaceId: workspaceIdOf(db),
    approvals,
    tables,
    plan,
    matrixStored: stored !== undefined,
    labels: labelsIn(db),
  }
}

function applyRules(draft: Draft): void {
  cascadeDeletes(draft)
  followInTeamRules(draft)
  followFields(draft)
  // A bug must cost one edit, not leave a file that would be refused as damaged.
  checkChanges(draft)
  const conflict = overrideConflictIn(draft)
  if (conflict) throw conflict.refusal
}

/** An open workspace. Its inputs, matrix and plan change together in one transaction, in the file and in memory. */
export class Workspace {
  private readonly file: WorkspaceFile<State>
  private readonly derived = new WeakMap<Plan, Map<unknown, unknown>>()

  private constructor(
    readonly path: string,
    options: WorkspaceOptions,
    db?: Database,
  ) {
    const handlers: FileHandlers<State> = {
      read: (connection, previous) => load(connection, path, previous),
      lost: () => options.onLost && this.withKnownState(options.onLost),
      replaced: () => options.onReplaced?.(),
    }
    this.file = new WorkspaceFile(path, options, handlers, db)
  }

  /** The file appears only once it is whole, with what `fill` has put in it and nothing to undo. */
  static create(
    path: string,
    name: string,
    fill?: (draft: Draft) => Message,
    options: WorkspaceOptions = {},
  ): Workspace {
    const blank = new Workspace(IN_MEMORY, {}, blankDatabase(name))
    if (fill) blank.edit(fill)
    clearHistory(blank.db)
    if (path === IN_MEMORY) return new Workspace(IN_MEMORY, {}, blank.db)
    try {
      blank.saveAs(path)
    } finally {
      blank.close()
    }
    return Workspace.open(path, options)
  }

  static open(path: string, options: WorkspaceOptions = {}): Workspace {
    return new Workspace(path, options)
  }

  /** Do not keep this between commands: it is another connection once the file has been changed from outside. */
  get db(): Database {
    return this.file.db
  }

  private get state(): State {
    return this.file.state
  }

  get workspaceId(): string {
    return this.state.workspaceId
  }

  /** Whether anything was saved since it was opened. */
  get edited(): boolean {
    return this.file.edited
  }

  /** Runs `work` on what was last read or written, whatever has become of the file. It does not wait for locks. */
  withKnownState<T>(work: (state: KnownState) => T): T {
    const { db, path, workspaceId, records, state, file } = this
    return file.briefly(() => work({ db, path, workspaceId, records, approvals: state.approvals, counts: file.counts }))
  }

  /** Writes a copy as a new file. */
  saveAs(path: string): void {
    createFile(path, (temporary) => copyInto(this.db, this.path, temporary))
  }

  close(): void {
    this.db.close()
  }

  get records(): Reader {
    return new Reader(this.state.tables)
  }

  get plan(): Plan {
    return this.state.plan
  }

  /** For whatever is signed or leaves the app. */
  get currentPlan(): Plan {
    if (this.plan.updating) throw new Refusal('error.planUpdating')
    return this.plan
  }

  get table(): StaffingTable {
    return this.derive(staffingTable)
  }

  /** `compute(plan)`, worked out once for each plan. */
  derive<T>(compute: (plan: Plan) => T): T {
    const known = this.derived.get(this.plan) ?? new Map<unknown, unknown>()
    if (!known.has(compute)) this.derived.set(this.plan, known.set(compute, compute(this.plan)))
    return known.get(compute) as T
  }

  nextLabel(direction: Direction): Message | null {
    return this.state.labels[direction]
  }

  /** Takes in what another program has written to the file. Returns whether there was anything. */
  refresh(): boolean {
    return this.file.refresh()
  }

  /** One undo step. `work` makes the changes and names them. Null when nothing changed. */
  edit(work: (draft: Draft) => Message, progress: Progress = noProgress): Change | null {
    return this.transact('edit', progress, (draft) => {
      const label = work(draft)
      applyRules(draft)
      return draft.before.length === 0 ? null : { label, record: () => recordStep(this.db, label, draft.before) }
    })
  }

  undoOrRedo(direction: Direction, progress: Progress = noProgress): Change | null {
    return this.transact(direction, progress, (draft) => {
      const step = nextStep(this.db, direction)
      if (!step) return null
      asDamagedOnError(this.path, () => {
        const versions = versionsOf(this.db, step)
        for (const { kind, record } of versions) ensure(!record || hasItsShape(kind, record), 'history')
        draft.restore(versions)
        cascadeDeletes(draft)
        checkChanges(draft)
        dropConflictingOverrides(draft)
      })
      return { label: step.label, record: () => flipStep(this.db, step, draft.before) }
    })
  }

  /** Stores the end of a search as part of the last edit. With null it forgets the last search, so that another is due. */
  keepFound(found: Found | null): void {
    const interim = this.plan
    let draft: Draft | undefined
    try {
      const plan = this.file.write(() => {
        // Another program has changed the file.
        if (this.plan !== interim) return undefined
        draft = new Draft(this.state.tables)
        if (found) putAppointments(draft, found.appointments)
        if (found) draft.put('search', { ...found.searched, id: SEARCH_ID })
        else draft.remove('search', SEARCH_ID)
        const after = this.replanAndSave(draft, noProgress)
        amendSteps(this.db, draft.before)
        return after
      })
      if (plan) this.file.state = { ...this.state, plan, matrixStored: true }
    } catch (error) {
      draft?.discard()
      if (!(error instanceof Refusal) || this.plan !== interim) throw error
      // A file that cannot be written still gets its plan on screen. It is searched again after the next edit.
      const plan = planFor(interim.matrix, { appointments: interim.appointments, ...found, previous: interim })
      this.file.state = { ...this.state, plan }
    }
  }

  /** Runs `work` on a draft that is then thrown away. It is refused wherever the same edit would be. */
  dryRun<T>(work: (draft: Draft) => T): T {
    const draft = new Draft(this.state.tables)
    try {
      const result = work(draft)
      applyRules(draft)
      return result
    } finally {
      draft.discard()
    }
  }

  /**
   * Changes rows directly, outside undo, and stores the plan that follows. What `change` returns runs last in the
   * transaction, when all else has succeeded.
   */
  rewrite<T>(change: (db: Database) => () => T, progress: Progress = noProgress): T {
    let before: State | undefined
    try {
      return this.file.write(() => {
        before = this.state
        const finish = change(this.db)
        this.file.state = load(this.db, this.path, before)
        const plan = this.replanAndSave(new Draft(this.state.tables), progress)
        this.file.state = { ...this.state, plan, matrixStored: true }
        return finish()
      })
    } catch (error) {
      if (before) this.file.state = before
      throw error
    }
  }

  /** For what SQLite cannot do in a transaction, such as VACUUM. `work` must leave the records as they are. */
  maintain(work: (db: Database) => void): void {
    this.file.changing(() => work(this.db))
  }

  private transact(
    kind: Change['kind'],
    progress: Progress,
    work: (draft: Draft) => { label: Message; record: () => void } | null,
  ): Change | null {
    let draft: Draft | undefined
    try {
      const done = this.file.write(() => {
        draft = new Draft(this.state.tables)
        const step = work(draft)
        if (!step) return null
        const after = this.replanAndSave(draft, progress)
        step.record()
        for (const { kind, id, record } of draft.before)
          if (kind === 'approval' && !record) this.state.approvals.hold(id)
        return { change: { kind, label: step.label, before: this.plan, after }, labels: labelsIn(this.db) }
      })
      if (done) this.file.state = { ...this.state, plan: done.change.after, matrixStored: true, labels: done.labels }
      return done?.change ?? null
    } catch (error) {
      draft?.discard()
      this.state.approvals.dropCache()
      throw error
    }
  }

  private replanAndSave(draft: Draft, progress: Progress): Plan {
    const { inputs } = draft
    checkSize(inputs.candidates.length, inputs.positions.length)
    const update = updateMatrix(inputs, this.plan.matrix, progress)
    // After an undo these are the appointments that stood before, which are optimal again and so are kept.
    const appointments = appointmentsIn(draft)
    const searched = draft.find('search', SEARCH_ID)
    const plan = planFor(update.matrix, { appointments, searched, previous: this.plan }, progress)
    // Until the search ends, the file keeps the last finished plan, for later searches to start from.
    if (!plan.updating) putAppointments(draft, plan.appointments, appointments)
    progress('progress.saving', 0)
    draft.save()
    writeMatrix(this.db, update, this.state.matrixStored ? this.plan.matrix : undefined)
    writeCheckpoint(this.db, plan.checkpoint)
    return plan
  }
}
