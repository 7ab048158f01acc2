import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { nameKey } from '../../domain/names/names'
import { Refusal } from '../../domain/refusal'
import { tableChoices, type TableChoices } from '../../spreadsheets/import/choices'
import { looksPersonal } from '../../spreadsheets/import/detect/looks'
import type { Table } from '../../spreadsheets/import/detect/table-layout'
import type { FoundTable } from '../../spreadsheets/import/sources'
import { withFile } from '../../storage/file/file-faults'
import { writeBytes } from '../../storage/file/safe-write'

// The import screen's answers, kept for the next file with the same header. The command line never reads them.

const [KEPT, LONGEST_MARK] = [200, 40]
const schema = z.array(z.tuple([z.string(), tableChoices]))
const fileIn = (home: string): string => join(home, 'import-answers.json')

/** A digest, since a header that was found wrongly may hold people's names. */
const keyOf = ({ columns }: Table): string =>
  createHash('sha256')
    .update(JSON.stringify(columns.map(({ key, header }) => [key, nameKey(header)])))
    .digest('hex')

function read(home: string): Map<string, TableChoices> {
  try {
    return new Map(schema.parse(JSON.parse(readFileSync(fileIn(home), 'utf8'))))
  } catch {
    return new Map()
  }
}

/** The choices that are about the layout. Those about rows, namesakes or this round's positions hold for one file only. */
function lasting({
  rows,
  range,
  duplicates,
  skipBadRows,
  skipBadWishes,
  positionNames,
  marks,
  ...choices
}: TableChoices): TableChoices {
  const plain = marks?.filter(([mark]) => mark.length <= LONGEST_MARK && !/@|\d{4}/.test(mark) && !looksPersonal(mark))
  return range || choices.kind === 'skip' ? {} : { ...choices, ...(plain?.length && { marks: plain }) }
}

export function recallFrom(home: string): (table: Table) => TableChoices | undefined {
  const answers = read(home)
  return (table) => (table.start > 0 ? answers.get(keyOf(table)) : undefined)
}

/** Keeps the answers of a finished import, and forgets those that were reset. */
export function remember(home: string, tables: readonly FoundTable[]): void {
  const answers = read(home)
  const before = JSON.stringify([...answers])
  for (const { asFound, choices, kind } of tables) {
    if (!asFound?.start || kind === 'skip') continue
    answers.delete(keyOf(asFound))
    if (Object.keys(lasting(choices)).length > 0) answers.set(keyOf(asFound), lasting(choices))
  }
  const after = JSON.stringify([...answers].slice(-KEPT))
  if (after === before) return
  try {
    withFile(fileIn(home), 'write', () => {
      mkdirSync(home, { recursive: true, mode: 0o700 })
      writeBytes(fileIn(home), after)
    })
  } catch (error) {
    // The import is done. The worst that follows is being asked again.
    if (!(error instanceof Refusal)) throw error
  }
}
