import type { Fault } from '../../domain/refusal'
import { formatRange, placeIn } from '../../spreadsheets/grid/cells'
import type { Question } from '../../spreadsheets/import/findings'
import type { FoundTable } from '../../spreadsheets/import/sources'
import type { ImportResult } from './run'

// What the import screen shows in its preview, as a list of messages for the command line.

const LISTED = 50

function hintFor(question: Question): Fault {
  const params = {
    mark: question.ask === 'mark' ? question.mark.slice(0, 60) : '',
    top: question.ask === 'scale' ? String(question.suggested) : '',
    meaning: question.ask === 'column' ? question.meaning : '',
    options: question.ask === 'duplicates' ? question.options.join('|') : '',
  }
  return { code: `cli.hint.${question.ask}`, params }
}

/** For each kind of open question, the flag that answers it. */
export function hintsFor(obstacles: readonly Fault[]): Fault[] {
  const questions = obstacles.filter((fault): fault is Question => 'ask' in fault)
  return [...Map.groupBy(questions, ({ ask }) => ask).values()].map(([first]) => hintFor(first!))
}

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

/** Whatever a finished import assumed or skipped. */
export function* warningsAbout(tables: readonly FoundTable[], { skipped, changes }: ImportResult): Generator<Fault> {
  for (const found of tables) {
    const { kind, sheet, range, reading, scores, choices } = found
    if (kind === 'skip' && !isReadElsewhere(found, tables))
      yield { code: 'cli.skippedTable', params: { range: formatRange(range) }, place: placeIn(sheet) }
    const told = [...(reading?.findings.notes ?? scores?.notes ?? []), ...(reading?.findings.skipped ?? [])]
    yield* told.slice(0, LISTED)
    if (told.length > LISTED)
      yield { code: 'list.more', params: { count: told.length - LISTED }, place: placeIn(sheet) }
    const { zeroOne, listSeparator } = reading?.findings.settled ?? {}
    if (zeroOne && !choices.zeroOne) yield { code: 'cli.hint.zeroOne' }
    if (listSeparator && !choices.listSeparator) yield { code: 'cli.hint.listSeparator' }
  }
  yield* skipped
  for (const params of changes.similar) yield { code: 'cli.similar', params }
}
