import type { Database } from 'better-sqlite3'
import { formatVersionOf } from './migrations'

// A version vector. Each sitting counts its saved edits in the file under a random name, so two copies of a workspace
// show whether one has every edit of the other, whatever a sync client has done to their times and places.

export type EditCounts = ReadonlyMap<string, number>

/** Format 1 counted nothing. */
export const editCountsIn = (db: Database): EditCounts =>
  new Map(formatVersionOf(db) < 2 ? [] : db.prepare<[], [string, number]>('SELECT id, edits FROM writer').raw().all())

export const holdsAll = (later: EditCounts, earlier: EditCounts): boolean =>
  [...earlier].every(([writer, edits]) => (later.get(writer) ?? 0) >= edits)

export const sameEdits = (a: EditCounts, b: EditCounts): boolean => holdsAll(a, b) && holdsAll(b, a)

/** Marks the file as holding these edits too. */
export function addEditCounts(db: Database, counts: Iterable<readonly [string, number]>): void {
  const add = db.prepare(
    'INSERT INTO writer VALUES (?, ?) ON CONFLICT DO UPDATE SET edits = max(edits, excluded.edits)',
  )
  for (const [writer, edits] of counts) add.run(writer, edits)
}
