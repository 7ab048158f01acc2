import type { Fault } from '../../domain/refusal'
import { formatRange, placeIn } from '../../spreadsheets/grid/cells'
import type { FoundTable } from '../../spreadsheets/import/sources'
import type { ImportResult } from './run'

// What the import screen shows in its preview, as a list of messages for the command line.

const LISTED = 50

/** One workbook may be given twice, as positions and as candidates, and each reading skips the other's tables. */
const isReadElsewhere = ({ sheet, range }: FoundTable, tables: readonly FoundTable[]): boolean =>
  tables.some(
    (other) =>
      other.kind !== 'skip' &&
      other.sheet.file === sheet.file &&
      other.sheet.name === sheet.name &&
      other.range.top === range.top &&
      other.range.left === range.left,
  )

export function* warningsAboutTables(tables: readonly FoundTable[]): Generator<Fault> {
  for (const found of tables) {
    const { kind, sheet, range, reading, scores, rules, choices } = found
    if (kind === 'skip' && !isReadElsewhere(found, tables))
      yield { code: 'cli.skippedTable', params: { range: formatRange(range) }, place: placeIn(sheet) }
    // The account names the columns that were left out.
    const { findings } = reading ?? rules ?? {}
    const rows = findings?.skipped.filter(({ code }) => code !== 'import.skip.columns') ?? []
    const told = [...(findings?.notes ?? scores?.notes ?? []), ...rows]
    yield* told.slice(0, LISTED)
    if (told.length > LISTED)
      yield { code: 'list.more', params: { count: told.length - LISTED }, place: placeIn(sheet) }
    const { zeroOne, listSeparator } = reading?.findings.settled ?? {}
    const spoken = told.find(({ code }) => code === 'import.note.spokenScale')
    if (spoken) yield { code: 'cli.hint.spokenScale', params: spoken.params }
    const naming = told.find(({ code }) => code === 'import.note.namesPositions')
    if (naming) yield { code: 'cli.hint.namesPositions', params: naming.params }
    if (zeroOne && !choices.zeroOne) yield { code: 'cli.hint.zeroOne' }
    if (listSeparator && !choices.listSeparator) yield { code: 'cli.hint.listSeparator' }
  }
}

/** Whatever a finished import assumed or skipped. */
export function* warningsAbout(tables: readonly FoundTable[], { skipped, changes }: ImportResult): Generator<Fault> {
  yield* warningsAboutTables(tables)
  yield* skipped
  if (changes.offers.wishes) yield { code: 'cli.offer.wishes' }
  if (changes.offers.staying) yield { code: 'cli.offer.staying' }
  for (const params of changes.similar) yield { code: 'cli.similar', params }
}
