import Sqlite, { type Database } from 'better-sqlite3'
import { z } from 'zod'
import { checkSize, LIMITS } from '../../domain/limits'
import { fitIn } from '../../domain/fit/matrix'
import { FULL_FIT, MAX_LEVEL, type Candidate, type Id, type Position, type ScoreTable } from '../../domain/model'
import { WEIGHT_METHODS } from '../../domain/weights/weights'
import type { Draft, Reader } from './draft'
import { formatVersionOf, migrate, type Migrations } from '../file/migrations'
import { KINDS, type Kind, type Records } from './tables'

// A workspace may come by mail, so nothing in it is believed until it has passed these checks.

function ensure(holds: unknown, what: string): void {
  if (!holds) throw new Error(`Unsound ${what}`)
}

/** Tables with their columns, and anything that would run the file's own SQL. */
const PARTS = `
  SELECT type || ' ' || name || CASE WHEN type = 'table' AND rootpage > 0
    THEN (SELECT group_concat(' ' || name || ' ' || type || ' ' || pk) FROM pragma_table_info(part.name)) ELSE '' END
  FROM sqlite_schema AS part WHERE type != 'index' AND name NOT GLOB 'sqlite_*' ORDER BY name`

const partsOf = (db: Database): string[] => db.prepare<[], string>(PARTS).pluck().all()

function expectedParts(migrations: Migrations): string[] {
  const model = new Sqlite(':memory:')
  try {
    migrate(model, migrations)
    return partsOf(model)
  } finally {
    model.close()
  }
}

const UNSOUND_SNAPSHOTS = `
  SELECT 1 FROM approval WHERE id NOT IN (SELECT approval_id FROM approval_snapshot)
  UNION ALL
  SELECT 1 FROM approval_snapshot WHERE length(cells) IS NOT
    2 * json_array_length(contents, '$.inputs.candidates') * json_array_length(contents, '$.inputs.positions')`

/** Throws unless the pages are whole, the tables are those of the file's format, and rows refer to rows that exist. */
export function checkStructure(db: Database, migrations: Migrations): void {
  const version = formatVersionOf(db)
  ensure(version > 0 && String(partsOf(db)) === String(expectedParts(migrations.slice(0, version))), 'tables')
  ensure(db.pragma('integrity_check(1)', { simple: true }) === 'ok', 'pages')
  ensure(!db.prepare('SELECT 1 FROM pragma_foreign_key_check').get(), 'references')
  ensure(!db.prepare('SELECT 1 FROM undo_image WHERE NOT json_valid(image)').get(), 'history')
  ensure(!db.prepare(UNSOUND_SNAPSHOTS).get(), 'approved plans')
  ensure(typeof db.prepare('SELECT lineage FROM identity').pluck().get() === 'string', 'identity')
}

const id = z.int().positive()
const share = z.number().min(0).max(1)
const texts = z.array(z.string())
const answers = (value: z.ZodNumber): z.ZodType => z.array(z.object({ first: id, second: id, value }))
const quantities = z.array(z.number().min(0))

const SHAPES = {
  settings: z.object({ name: z.string(), moveThreshold: z.int().min(0).max(FULL_FIT).nullable() }),
  approval: z.object({ name: z.string(), approvedAt: z.iso.datetime(), appointments: z.array(z.tuple([id, id])) }),
  trait: z.object({ name: z.string(), penalty: share.nullable(), aliases: texts }),
  position: z.object({
    name: z.string(),
    seats: z.int().min(1).max(LIMITS.seats),
    minimumFit: z.int().min(0).max(FULL_FIT),
    method: z.enum(WEIGHT_METHODS),
    qualities: z
      .array(
        z.object({
          traitId: id,
          requiredLevel: z.number().positive().max(MAX_LEVEL),
          mustHave: z.boolean(),
          typedWeight: z.number().min(0).nullable(),
        }),
      )
      .max(LIMITS.qualities),
    answers: answers(z.number().min(0).max(2)),
    ratios: answers(z.number().positive()),
    negativeRules: z.array(z.object({ traitId: id, penalty: share.nullable(), rulesOut: z.boolean() })),
  }),
  scoreTable: z.object({ rowLabels: texts, columnLabels: texts, supply: quantities, seats: quantities }),
}

const fits = (kind: keyof typeof SHAPES, record: unknown): boolean => SHAPES[kind].safeParse(record).success

// By hand, as there may be millions of levels or cells.
function isCandidate({ name, levels }: Candidate, records: Reader): boolean {
  if (typeof name !== 'string' || levels?.constructor !== Object) return false
  for (const traitId in levels) {
    const level: unknown = levels[traitId as unknown as Id]
    if (typeof level !== 'number' || !(level >= 0 && level <= MAX_LEVEL) || !records.find('trait', +traitId))
      return false
  }
  return true
}

const isScoreTable = (table: ScoreTable): boolean =>
  fits('scoreTable', table) &&
  table.supply.length === table.rowLabels.length &&
  table.seats.length === table.columnLabels.length &&
  table.cells.length === table.rowLabels.length &&
  table.cells.every(
    (row) => row.length === table.columnLabels.length && row.every((cell) => cell === null || Number.isFinite(cell)),
  )

const isPosition = (position: Position, records: Reader): boolean =>
  fits('position', position) &&
  [...position.qualities, ...position.negativeRules].every(({ traitId }) => records.find('trait', traitId))

const CHECKS: { readonly [K in Kind]?: (record: Records[K], records: Reader) => unknown } = {
  settings: (settings) => fits('settings', settings),
  trait: (trait) => fits('trait', trait),
  approval: (approval) => fits('approval', approval),
  position: isPosition,
  candidate: isCandidate,
  override: ({ candidateId, positionId }, records) =>
    records.find('candidate', candidateId) && records.find('position', positionId),
  scoreTable: isScoreTable,
}

function checkRecord<K extends Kind>(records: Reader, kind: K, record: Records[K]): void {
  const check = CHECKS[kind]
  ensure(Number.isSafeInteger(record.id) && record.id > 0 && (!check || check(record, records)), kind)
}

function checkEach(records: Reader): void {
  ensure(records.find('settings', 1), 'settings')
  for (const kind of KINDS) for (const record of records.all(kind)) checkRecord(records, kind, record)
}

/** Throws unless every record has its shape and refers to records that exist, and a plan can be made of them. */
export function checkRecords(records: Reader): void {
  checkSize(records.all('candidate').length, records.all('position').length)
  checkEach(records)
  const pins = records.all('override').filter(({ kind }) => kind === 'pin')
  for (const [positionId, held] of Map.groupBy(pins, (pin) => pin.positionId))
    ensure(held.length <= (records.find('position', positionId)?.seats ?? 0), 'pins')
}

/** Checks a draft's records, looking no further than its changes could reach. */
export function checkChanges(draft: Draft): void {
  for (const { kind, id } of draft.before) {
    const record = draft.find(kind, id)
    if (!record && (kind === 'trait' || kind === 'settings')) return checkEach(draft)
    ensure(!record || record.id === id, kind)
    if (record) checkRecord(draft, kind, record)
  }
  for (const override of draft.all('override')) checkRecord(draft, 'override', override)
}

/** Sums of prices below this are still exact. */
export const HIGHEST_PRICE = 2 ** 48

export function holdsOnlyFits(cells: Uint16Array): boolean {
  for (let at = 0; at < cells.length; at++) if (fitIn(cells[at]!) > FULL_FIT) return false
  return true
}
