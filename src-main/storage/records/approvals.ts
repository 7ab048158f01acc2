import type { Database } from 'better-sqlite3'
import { emptyMatrix } from '../../domain/fit/matrix'
import type { Id, Inputs } from '../../domain/model'
import { planFor, type Plan } from '../../domain/plan/plan'
import { Refusal } from '../../domain/refusal'

/** An approved plan's contents. The fits are kept too, so that no later change to the formula can alter it. */
interface Snapshot {
  readonly inputs: Inputs
  readonly appointments: readonly (readonly [Id, Id])[]
  readonly prices: readonly (readonly [Id, number])[]
  readonly cells: Uint16Array
}

function write(db: Database, approvalId: Id, { cells, ...contents }: Snapshot): void {
  db.prepare('INSERT OR REPLACE INTO approval_snapshot (approval_id, contents, cells) VALUES (?, ?, ?)').run(
    approvalId,
    JSON.stringify(contents),
    Buffer.from(cells.buffer, cells.byteOffset, cells.byteLength),
  )
}

function read(db: Database, approvalId: Id): Snapshot {
  const row = db
    .prepare<[Id], { contents: string; cells: Buffer }>('SELECT * FROM approval_snapshot WHERE approval_id = ?')
    .get(approvalId)
  if (!row) throw new Refusal('error.gone')
  // Copied, since a Buffer need not start at an even address.
  return { ...(JSON.parse(row.contents) as Snapshot), cells: new Uint16Array(new Uint8Array(row.cells).buffer) }
}

export function writeApproved(db: Database, approvalId: Id, { matrix, appointments, prices }: Plan): void {
  const { inputs, cells } = matrix
  write(db, approvalId, { inputs, cells, appointments: [...appointments], prices: [...prices] })
}

/** The plan as it was approved, with its proof checked again. */
export function readApproved(db: Database, approvalId: Id): Plan {
  const { inputs, cells, appointments, prices } = read(db, approvalId)
  const matrix = emptyMatrix(inputs)
  matrix.cells.set(cells)
  return planFor(matrix, { appointments: new Map(appointments), prices: new Map(prices) })
}

/** Drops the snapshots of approvals that are deleted and that neither undo nor redo can bring back. */
export function pruneSnapshots(db: Database): void {
  db.exec(`DELETE FROM approval_snapshot
    WHERE approval_id NOT IN (SELECT id FROM approval)
      AND approval_id NOT IN (SELECT record_id FROM undo_image WHERE kind = 'approval')`)
}

/** Leaves of a person only a row named `standIn`, with the one fit that the plan's total needs. */
export function anonymiseApprovals(db: Database, candidateId: Id, standIn: string): void {
  for (const approvalId of db.prepare<[], Id>('SELECT approval_id FROM approval_snapshot').pluck().all()) {
    const snapshot = read(db, approvalId)
    const { inputs, cells, appointments } = snapshot
    const row = inputs.candidates.findIndex(({ id }) => id === candidateId)
    if (row < 0) continue

    const held = appointments.find(([id]) => id === candidateId)?.[1]
    inputs.positions.forEach(({ id }, column) => {
      if (id !== held) cells[row * inputs.positions.length + column] = 0
    })
    const blank = { id: candidateId, name: standIn, externalId: '', notes: '', available: true, levels: {} }
    const overrides = inputs.overrides.flatMap((override) => {
      if (override.candidateId !== candidateId) return override
      return override.kind === 'pin' ? { ...override, reason: '' } : []
    })
    const erasedIds = [...new Set(inputs.erasedIds).add(candidateId)]
    write(db, approvalId, {
      ...snapshot,
      inputs: { ...inputs, candidates: inputs.candidates.with(row, blank), overrides, erasedIds },
    })
  }
}
