import type { Database } from 'better-sqlite3'
import { z } from 'zod'
import { emptyMatrix } from '../../domain/fit/matrix'
import { byId, inputsOf, type Id } from '../../domain/model'
import { columnsOf, placementOf } from '../../domain/plan/placement'
import { PLAN_STATUSES, type Placement, type PlanResult } from '../../domain/plan/plan'
import { VACANCY_REASONS } from '../../domain/plan/vacancies'
import { idSchema } from '../../domain/records/description'
import { ERASED_UID } from '../../domain/records/kinds/candidate'
import { INPUT_KINDS, KINDS, type AnyRecord, type Kind, type RecordSource } from '../../domain/records/records'
import { hasItsReferences, hasItsShape } from '../../domain/records/validate'
import { Refusal } from '../../domain/refusal'
import { ensure, parseStored } from '../file/damage'
import { fitsReader, storeFits, type Axes, type StoredFits } from './approved-fits'
import { messageSchema } from './messages'
import { decodeRecord, encodeRecord } from './stored-records'

// An approved plan is data: its records, fits, appointments, ties and vacancies are read as they were written, and
// nothing is solved again. So no later change to the objective or the planner can alter what was signed.

const contentsSchema = z.object({
  /** Of approved_record, with people and positions in the order of the matrix. */
  rows: z.array(idSchema),
  appointments: z.array(z.tuple([idSchema, idSchema])),
  status: z.enum(PLAN_STATUSES).default('proved'),
  gap: z.int().nullable().default(0),
  standings: z
    .array(
      z.object({
        ruleId: idSchema,
        column: z.int().nullable(),
        value: z.number(),
        met: z.boolean(),
        byPins: z.boolean(),
      }),
    )
    .default([]),
  /** By rater, where the plan evened them out. */
  leniency: z.array(z.tuple([idSchema, z.number()])).optional(),
  /** Candidates. */
  tied: z.array(idSchema).default([]),
  vacancies: z
    .array(z.object({ positionId: idSchema, seats: z.int(), reason: z.enum(VACANCY_REASONS), why: messageSchema }))
    .default([]),
})

/** An approved plan as it is stored, apart from any file. */
export interface Snapshot extends Omit<z.output<typeof contentsSchema>, 'rows'> {
  readonly records: readonly (readonly [Kind, AnyRecord])[]
  readonly cells: Uint16Array
}

export interface ApprovedPlan extends PlanResult {
  readonly records: RecordSource
}

export function resultOf(plan: PlanResult): Omit<Snapshot, 'records'> {
  const { matrix, appointments, status, gap, standings, tied, vacancies } = plan
  const { candidates, positions } = matrix.inputs
  return {
    status,
    gap,
    standings: [...standings],
    cells: matrix.cells,
    leniency: [...matrix.evening.leniency],
    appointments: [...appointments],
    tied: [...tied].map((row) => candidates[row]!.id),
    vacancies: vacancies.map(({ column, seats, reason, why }) => ({
      positionId: positions[column]!.id,
      seats,
      reason,
      why,
    })),
  }
}

/** `records` are those that the plan was made from. */
export function snapshotOf(plan: PlanResult, records: RecordSource): Snapshot {
  const { lastApproval } = plan.matrix.inputs
  const inputs = INPUT_KINDS.flatMap((kind) => records.all(kind).map((record) => [kind, record] as const))
  return { ...resultOf(plan), records: lastApproval ? [...inputs, ['approval', lastApproval]] : inputs }
}

export function saveSnapshot(db: Database, approvalId: Id, { records, cells, ...result }: Snapshot): void {
  const find = db.prepare('SELECT id FROM approved_record WHERE kind = ? AND record_id = ? AND data = ?').pluck()
  const insert = db.prepare('INSERT INTO approved_record (kind, record_id, data) VALUES (?, ?, ?) RETURNING id').pluck()
  const rows = records.map(([kind, record]) => {
    const row = [kind, record.id, encodeRecord(kind, record)]
    return find.get(row) ?? insert.get(row)
  })
  const fits = storeFits(db, { ...axesOf(records), cells })
  db.prepare('INSERT OR REPLACE INTO approved_plan VALUES (?, ?, ?, ?)').run(
    approvalId,
    JSON.stringify({ rows, ...result }),
    fits.matrixId,
    fits.cells,
  )
}

/** Changes what a plan says, and leaves its records as they are. `cells` is as `StoredFits` has it. */
export function updateSnapshot(
  db: Database,
  approvalId: Id,
  result: Partial<Omit<Snapshot, 'records' | 'cells'>>,
  cells: Buffer | null = null,
): void {
  db.prepare(
    'UPDATE approved_plan SET contents = json_patch(contents, ?), cells = coalesce(?, cells) WHERE approval_id = ?',
  ).run(JSON.stringify(result), cells, approvalId)
}

export function axesOf(records: readonly (readonly [Kind, { readonly id: Id }])[]): Axes {
  const idsOf = (wanted: Kind): Id[] => records.filter(([kind]) => kind === wanted).map(([, { id }]) => id)
  return { people: idsOf('candidate'), positions: idsOf('position') }
}

/** A plan's own row, without the records and fits that it shares. */
export function storedPlan(
  db: Database,
  approvalId: Id,
): (z.output<typeof contentsSchema> & { fits: StoredFits }) | undefined {
  const plan = db
    .prepare<[Id], StoredFits & { contents: string }>(
      'SELECT contents, matrix_id AS matrixId, cells FROM approved_plan WHERE approval_id = ?',
    )
    .get(approvalId)
  if (!plan) return undefined
  const contents = contentsSchema.safeParse(parseStored(plan.contents, 'approved plan')).data
  ensure(contents, 'approved plan')
  return { ...contents, fits: plan }
}

/** Those of deleted approvals too, while undo can bring them back. */
export const snapshotIds = (db: Database): Id[] =>
  db.prepare<[], Id>('SELECT approval_id FROM approved_plan ORDER BY approval_id').pluck().all()

/**
 * Reads any number of snapshots. The records that one shares with the last are not decoded again. Undefined if there is
 * no such snapshot.
 */
export function snapshotReader(db: Database): (approvalId: Id) => Snapshot | undefined {
  const stored = db.prepare<[Id], [Kind, Id, string]>('SELECT kind, record_id, data FROM approved_record WHERE id = ?')
  const readFits = fitsReader(db)
  let decoded = new Map<Id, (readonly [Kind, AnyRecord])[]>()

  /** None where an erasure has taken the record. */
  function recordAt(row: Id): (readonly [Kind, AnyRecord])[] {
    const [kind, id, data] = stored.raw().get(row) ?? []
    if (!kind) return []
    const record = KINDS.includes(kind) && decodeRecord(kind, id!, data!)
    ensure(record && hasItsShape(kind, record), 'approved plan')
    return [[kind, record]]
  }

  return (approvalId) => {
    const plan = storedPlan(db, approvalId)
    if (!plan) return undefined
    const { rows, fits, ...result } = plan
    decoded = new Map(rows.map((row) => [row, decoded.get(row) ?? recordAt(row)]))
    const records = [...decoded.values()].flat()
    return { ...result, records, cells: readFits(fits, axesOf(records)) }
  }
}

function sourceOf({ records }: Snapshot): RecordSource {
  const lists = new Map(KINDS.map((kind) => [kind, [] as AnyRecord[]]))
  for (const [kind, record] of records) lists.get(kind)!.push(record)
  const indexes = new Map([...lists].map(([kind, list]) => [kind, byId(list)]))
  return { all: (kind) => lists.get(kind), find: (kind, id) => indexes.get(kind)!.get(id) } as RecordSource
}

export function approvedPlanOf(snapshot: Snapshot): ApprovedPlan {
  const records = sourceOf(snapshot)
  const inputs = inputsOf(records)
  const { candidates, positions } = inputs
  ensure(inputs.settings && snapshot.cells.length === candidates.length * positions.length, 'approved plan')
  for (const kind of ['override', 'rule'] as const)
    for (const record of records.all(kind)) ensure(hasItsReferences(kind, record, records), 'approved plan')

  const erasedIds = candidates.flatMap(({ id, uid }) => (uid === ERASED_UID ? id : []))
  const matrix = emptyMatrix({ ...inputs, erasedIds, approvedLeniency: snapshot.leniency })
  matrix.cells.set(snapshot.cells)
  const placement: Placement = placementOf(matrix, columnsOf(matrix, new Map(snapshot.appointments)))
  return {
    ...placement,
    records,
    status: snapshot.status,
    gap: snapshot.gap,
    // Erasing one of a pair takes their rule away.
    standings: snapshot.standings.filter(({ ruleId }) => records.find('rule', ruleId)),
    tied: new Set(snapshot.tied.map((id) => matrix.rowById.get(id)!)),
    vacancies: snapshot.vacancies.map(({ positionId, ...rest }) => ({
      ...rest,
      column: matrix.columnById.get(positionId)!,
    })),
  }
}

export function readApproved(db: Database, approvalId: Id): ApprovedPlan {
  const snapshot = snapshotReader(db)(approvalId)
  if (!snapshot) throw new Refusal('error.gone')
  return approvedPlanOf(snapshot)
}

/** Drops the snapshots of approvals that are deleted and that neither undo nor redo can bring back. */
export function pruneSnapshots(db: Database): void {
  const { changes } = db
    .prepare(
      `DELETE FROM approved_plan WHERE approval_id NOT IN (
        SELECT record_id FROM record WHERE kind = 'approval' UNION SELECT record_id FROM undo_record WHERE kind = 'approval')`,
    )
    .run()
  if (changes > 0)
    db.exec(`DELETE FROM approved_record WHERE id NOT IN (SELECT value FROM approved_plan, json_each(contents, '$.rows'));
      DELETE FROM approved_matrix WHERE id NOT IN (SELECT matrix_id FROM approved_plan WHERE matrix_id NOT NULL)`)
}
