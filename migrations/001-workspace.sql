-- Lists that are only ever read with their owner (levels, qualities, answers) are JSON, so that a person is one row.
-- AUTOINCREMENT keeps a deleted record's id from being given to another, which undo relies on.

CREATE TABLE settings (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  name TEXT NOT NULL,
  count_negatives INTEGER NOT NULL DEFAULT 1,
  fill_first INTEGER NOT NULL DEFAULT 0,
  move_threshold INTEGER
) STRICT;

-- `lineage` ties a workspace to its backups wherever the file is moved. `vacuum_due` is set while the file may still
-- hold remnants of someone who was erased.
CREATE TABLE identity (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  lineage TEXT NOT NULL,
  vacuum_due INTEGER NOT NULL DEFAULT 0
) STRICT;

INSERT INTO identity (id, lineage) VALUES (1, lower(hex(randomblob(16))));

CREATE TABLE trait (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('positive', 'negative')),
  penalty REAL,
  aliases TEXT NOT NULL
) STRICT;

CREATE TABLE position (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  department TEXT NOT NULL,
  seats INTEGER NOT NULL CHECK (seats > 0),
  minimum_fit INTEGER NOT NULL,
  must_fill INTEGER NOT NULL,
  method TEXT NOT NULL,
  qualities TEXT NOT NULL,
  answers TEXT NOT NULL,
  ratios TEXT NOT NULL,
  negative_rules TEXT NOT NULL
) STRICT;

CREATE TABLE candidate (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  external_id TEXT NOT NULL,
  notes TEXT NOT NULL,
  available INTEGER NOT NULL,
  levels TEXT NOT NULL
) STRICT;

CREATE TABLE override (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL CHECK (kind IN ('pin', 'rule-out')),
  candidate_id INTEGER NOT NULL REFERENCES candidate DEFERRABLE INITIALLY DEFERRED,
  position_id INTEGER NOT NULL REFERENCES position DEFERRABLE INITIALLY DEFERRED,
  reason TEXT NOT NULL
) STRICT;

CREATE INDEX override_by_candidate ON override (candidate_id);

-- The plan. `id` is the candidate's.
CREATE TABLE appointment (
  id INTEGER PRIMARY KEY REFERENCES candidate DEFERRABLE INITIALLY DEFERRED,
  position_id INTEGER NOT NULL REFERENCES position DEFERRABLE INITIALLY DEFERRED
) STRICT;

-- The solver's prices: the proof that the plan is optimal.
CREATE TABLE price (
  position_id INTEGER PRIMARY KEY,
  price INTEGER NOT NULL
) STRICT;

-- The fit matrix in strips: one position's fits for the 512 candidate ids from block * 512, as little-endian 16-bit
-- numbers whose top bit means "not eligible". Both a candidate's row and a position's column are then few writes.
CREATE TABLE fit (
  block INTEGER NOT NULL,
  position_id INTEGER NOT NULL,
  cells BLOB NOT NULL,
  PRIMARY KEY (block, position_id)
) STRICT;

CREATE TABLE approval (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  approved_at TEXT NOT NULL,
  total INTEGER NOT NULL,
  seats INTEGER NOT NULL,
  appointments TEXT NOT NULL
) STRICT;

-- An approval's inputs as JSON, and its matrix row after row. It is large and never changes, so undo leaves it alone:
-- it outlives a deleted approval for as long as undo can bring that back.
CREATE TABLE approval_snapshot (
  approval_id INTEGER PRIMARY KEY,
  contents TEXT NOT NULL,
  cells BLOB NOT NULL
) STRICT;

CREATE TABLE undo_step (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  label TEXT NOT NULL,
  undone INTEGER NOT NULL DEFAULT 0
) STRICT;

-- `image` is the record on the other side of the step, as JSON, or NULL where it does not exist there.
CREATE TABLE undo_image (
  step_id INTEGER NOT NULL REFERENCES undo_step ON DELETE CASCADE,
  kind TEXT NOT NULL,
  record_id INTEGER NOT NULL,
  image TEXT,
  PRIMARY KEY (step_id, kind, record_id)
) STRICT;

CREATE TABLE score_table (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  goal TEXT NOT NULL CHECK (goal IN ('max', 'min')),
  row_labels TEXT NOT NULL,
  column_labels TEXT NOT NULL,
  cells TEXT NOT NULL,
  supply TEXT NOT NULL,
  seats TEXT NOT NULL
) STRICT;
