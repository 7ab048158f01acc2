import { nameKey } from '../../../domain/names/names'
import { similarPairs } from '../../../domain/names/similar-names'
import type { Place } from '../../../domain/refusal'
import type { Reading } from './reading'

const [MAX_COMPARED, MAX_NOTES] = [1000, 5]

/** Returns a function that reads `Fitter.` as `Fitter`, where the table or the workspace also has that. */
export function positionSpellings(reading: Reading): (name: string) => string {
  const { at } = reading.columns('position')[0]!
  let written: Set<string> | undefined
  return (name) => {
    const bare = name.replace(/(?<=[^ .,;:]) ?[.,;:]$/, '')
    if (bare === name || reading.known.isPosition(name)) return name
    written ??= new Set(reading.table.rows.map((row) => nameKey(String(row[at] ?? ''))))
    if (!written.has(nameKey(bare)) && !reading.known.isPosition(bare)) return name
    reading.findings.noteOnce(reading.place('position'), 'import.note.samePosition', { name, like: bare })
    return bare
  }
}

/** A slip in one row's name makes a second position, with seats of its own. */
export function noteLookalikes({ findings }: Reading, positions: readonly { name: string; place: Place }[]): void {
  if (positions.length > MAX_COMPARED) return
  for (const [like, { name, place }] of similarPairs(positions, (one) => one.name).slice(0, MAX_NOTES))
    findings.note(place, 'import.note.similarPosition', { name, like: like.name })
}
