import type { Message } from '@locales'
import type { Database } from 'better-sqlite3'
import { checkSize } from '../domain/limits'
import { updateMatrix } from '../domain/matrix'
import { movedIds } from '../domain/plan/moves'
import { planFor, type Appointments, type Plan } from '../domain/plan/plan'
import { staffingTable, type StaffingTable } from '../domain/plan/staffing-table'
import { noProgress, type Progress } from '../domain/progress'
import { createDatabase, openDatabase } from './database'
import { Draft, Reader } from './draft'
import { readMatrix, readPrices, writeMatrix, writePrices } from './fits'
import { flipStep, imagesOf, nextStep, recordStep, type Direction } from './history'
import { loadTables, type Tables } from './tables'

export interface Change {
  readonly kind: 'edit' | Direction
  readonly label: Message
  readonly before: Plan
  readonly after: Plan
}

interface State {
  readonly tables: Tables
  readonly dataVersion: unknown
  readonly plan: Plan
  /** False when the file's matrix was incomplete, so that the next edit writes all of it. */
  readonly matrixStored: boolean
}

const appointmentsIn = (records: Reader): Appointments =>
  new Map(records.all('appointment').map(({ id, positionId }) => [id, positionId]))

/** An open workspace. Its inputs, matrix and plan change together in one transaction, in the file and in memory. */
export class Workspace {
  private state: State
  private readonly derived = new WeakMap<Plan, Map<unknown, unknown>>()

  private constructor(
    readonly db: Database,
    readonly path: string,
  ) {
    try {
      this.state = this.load()
    } catch (error) {
      db.close()
      throw error
    }
  }

  static create(path: string, name: string): Workspace {
    return new Workspace(createDatabase(path, name), path)
  }

  static open(path: string): Workspace {
    return new Workspace(openDatabase(path), path)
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
    return nextStep(this.db, direction)?.label ?? null
  }

  /** Takes in what another program has written to the file. Returns whether there was anything. */
  refresh(): boolean {
    if (this.dataVersion() === this.state.dataVersion) return false
    this.state = this.load()
    return true
  }

  /** One undo step. `work` makes the changes and names them. Null when nothing changed. */
  edit(work: (draft: Draft) => Message, progress: Progress = noProgress): Change | null {
    return this.transact('edit', progress, (draft) => {
      const label = work(draft)
      return draft.before.length === 0 ? null : { label, record: () => recordStep(this.db, label, draft.before) }
    })
  }

  travel(direction: Direction, progress: Progress = noProgress): Change | null {
    return this.transact(direction, progress, (draft) => {
      const step = nextStep(this.db, direction)
      if (!step) return null
      draft.restore(imagesOf(this.db, step))
      return { label: step.label, record: () => flipStep(this.db, step, draft.before) }
    })
  }

  /** Runs `work` on a draft that is then thrown away. */
  rehearse<T>(work: (draft: Draft) => T): T {
    const draft = new Draft(this.state.tables)
    try {
      return work(draft)
    } finally {
      draft.discard()
    }
  }

  private transact(
    kind: Change['kind'],
    progress: Progress,
    work: (draft: Draft) => { label: Message; record: () => void } | null,
  ): Change | null {
    let draft: Draft | undefined
    try {
      const change = this.db
        .transaction((): Change | null => {
          // Under the write lock, so that another program's edit cannot be overwritten.
          this.refresh()
          draft = new Draft(this.state.tables)
          const step = work(draft)
          if (!step) return null
          const after = this.replanAndSave(draft, progress)
          step.record()
          return { kind, label: step.label, before: this.plan, after }
        })
        .immediate()
      if (change) this.state = { ...this.state, plan: change.after, matrixStored: true }
      return change
    } catch (error) {
      draft?.discard()
      throw error
    }
  }

  private replanAndSave(draft: Draft, progress: Progress): Plan {
    const { inputs } = draft
    checkSize(inputs.candidates.length, inputs.positions.length)
    const previous = this.state.matrixStored ? this.plan.matrix : undefined
    const update = updateMatrix(inputs, previous, progress)
    // After an undo these are the appointments that stood before, which are optimal again and so are kept.
    const appointments = appointmentsIn(draft)
    const plan = planFor(update.matrix, { ...this.plan, appointments }, progress)
    for (const id of movedIds(appointments, plan.appointments)) {
      const positionId = plan.appointments.get(id)
      if (positionId === undefined) draft.remove('appointment', id)
      else draft.put('appointment', { id, positionId })
    }
    progress('progress.saving', 0)
    draft.save()
    writeMatrix(this.db, update, previous)
    writePrices(this.db, plan.prices)
    return plan
  }

  private dataVersion(): unknown {
    return this.db.pragma('data_version', { simple: true })
  }

  private load(): State {
    return this.db.transaction((): State => {
      const tables = loadTables(this.db)
      const records = new Reader(tables)
      const stored = readMatrix(this.db, records.inputs)
      const matrix = stored ?? updateMatrix(records.inputs).matrix
      const plan = planFor(matrix, { appointments: appointmentsIn(records), prices: readPrices(this.db) })
      return { tables, plan, matrixStored: stored !== undefined, dataVersion: this.dataVersion() }
    })()
  }
}
