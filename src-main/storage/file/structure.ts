import Sqlite, { type Database } from 'better-sqlite3'
import { Damage, ensure } from './damage'
import { formatVersionOf, migrate, type Migrations } from './migrations'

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

const malformed = (table: string, ...columns: string[]): string =>
  `SELECT 1 FROM ${table} WHERE ${columns.map((column) => `NOT json_valid(${column})`).join(' OR ')}`

/** Queries that find nothing in a sound file. Those of format 1 cover what its migration reads. */
const FLAWS_IN_FORMAT_1 = [
  'SELECT 1 WHERE NOT EXISTS (SELECT lineage FROM identity)',
  malformed('trait', 'aliases'),
  malformed('position', 'qualities', 'answers', 'ratios', 'negative_rules'),
  malformed('candidate', 'levels'),
  malformed('approval', 'appointments'),
  malformed('score_table', 'row_labels', 'column_labels', 'cells', 'supply', 'seats'),
  malformed('undo_image', 'image'),
  malformed('approval_snapshot', 'contents'),
  `SELECT 1 FROM approval_snapshot, json_each(json_array('inputs.traits', 'inputs.positions', 'inputs.candidates',
    'inputs.overrides', 'appointments')) WHERE json_type(contents, '$.' || value) IS NOT 'array'`,
  "SELECT 1 FROM approval_snapshot WHERE contents ->> '$.inputs.settings.id' IS NULL",
]
const FLAWS = [
  'SELECT 1 WHERE NOT EXISTS (SELECT workspace_id FROM identity)',
  malformed('undo_record', 'data'),
  malformed('approved_record', 'data'),
  malformed('approved_plan', 'contents'),
  "SELECT 1 FROM record WHERE kind = 'approval' AND record_id NOT IN (SELECT approval_id FROM approved_plan)",
]

/** Throws unless the pages are whole, the tables are those of the file's format, and its JSON is well formed. */
export function checkStructure(db: Database, migrations: Migrations): void {
  try {
    runChecks(db, migrations)
  } catch (error) {
    // These queries are valid on every sound file, so the plain SQL error means that this one is not.
    throw error instanceof Sqlite.SqliteError && error.code === 'SQLITE_ERROR' ? new Damage(error.message) : error
  }
}

function runChecks(db: Database, migrations: Migrations): void {
  const version = formatVersionOf(db)
  ensure(version > 0 && String(partsOf(db)) === String(expectedParts(migrations.slice(0, version))), 'tables')
  ensure(db.pragma('integrity_check(1)', { simple: true }) === 'ok', 'pages')
  ensure(!db.prepare('SELECT 1 FROM pragma_foreign_key_check').get(), 'references')
  for (const flaw of version === 1 ? FLAWS_IN_FORMAT_1 : FLAWS) ensure(!db.prepare(flaw).get(), 'contents')
}
