import { LIMITS } from '../../../domain/limits'
import { at } from '../../../domain/refusal'
import { accountOf, type AccountLine } from '../account'
import type { ColumnRole, RecordKind, TableChoices } from '../choices'
import { meaningsOf } from '../detect/columns'
import { workFactsIn } from '../detect/field-rules'
import type { KnownNames } from '../detect/known-names'
import { whyLeftOut, type LeftOut } from '../detect/left-out'
import type { Column, Table } from '../detect/table-layout'
import { namingPositions } from '../detect/wish-rules'
import { excerpt, Findings, someOf } from '../findings'
import { readCandidates } from './candidates'
import { headerPlace, layoutQuestion, NAMES } from './layout-questions'
import { readPositions } from './positions'
import { Reading } from './reading'
import type { TableRecords } from './records'
import { readTraits } from './traits'

export interface TableReading {
  /** By column. `leftOut` has an entry for each column whose meaning is `ignore`. */
  readonly meanings: readonly ColumnRole[]
  readonly leftOut: readonly (LeftOut | undefined)[]
  /** Empty while a question about the columns is open. */
  readonly account: readonly AccountLine[]
  readonly findings: Findings
  readonly records: TableRecords
}

/** `Job title` may be the job that somebody has, or the one that they ask for, so it is pointed out and not read. */
function notePositionColumn(reading: Reading, ignored: readonly Column[]): void {
  if (reading.choices.columns || reading.has('current-position') || reading.known.positions.length === 0) return
  const column = ignored.find((one) => one.concept === 'position' && namingPositions(one, reading) > 0.5)
  if (column)
    reading.findings.note(headerPlace(reading, column.at), 'import.note.namesPositions', {
      header: excerpt(column.header),
    })
}

/** Lists the columns and the rows above the header that are left out, and says what was taken on trust. */
function describeLayout(reading: Reading, kind: RecordKind): void {
  const { table, findings, choices } = reading
  table.rows.slice(0, table.headerTop).forEach((row, at) => {
    const text = row.find((cell) => cell !== '')
    if (text !== undefined)
      findings.skipped.push({ code: 'import.skip.title', params: { text: excerpt(text) }, place: table.place(at) })
  })
  const ignored = reading.columns('ignore').filter(({ header, sample }) => header !== '' || sample.length > 0)
  const params = {
    count: ignored.length,
    names: someOf(
      ignored.map(({ header, key }) => header || key),
      100,
    ),
  }
  if (ignored.length > 0) findings.skipped.push({ code: 'import.skip.columns', params, place: table.place() })
  if (kind === 'candidates') notePositionColumn(reading, ignored)
  const names = reading.columns(...NAMES[kind])[0]!
  if (table.across && !choices.orientation) findings.note(table.place(), 'import.note.across')
  else if (!names.concept && !choices.columns && !table.across)
    findings.note(table.place(undefined, names.at), 'import.note.names', { name: excerpt(names.sample[0] ?? '') })
}

/** A table that is not read until the user has said what it holds. */
export function askKind(table: Table): TableReading {
  const findings = new Findings()
  const headers = someOf(
    table.columns.map(({ header, sample }) => header || String(sample[0] ?? '')).filter(Boolean),
    6,
  )
  findings.questions.push({
    ask: 'kind',
    code: 'import.ask.kind',
    params: { headers },
    place: table.place(table.headerTop),
  })
  return { meanings: [], leftOut: [], account: [], findings, records: {} }
}

export function readTable(
  table: Table,
  kind: RecordKind,
  choices: TableChoices,
  known: KnownNames,
  onRows: (done: number) => void,
): TableReading {
  const found = meaningsOf(table, kind, known, choices)
  const meanings = found.all.map((meaning) => meaning ?? 'ignore')
  const leftOutNow = (): (LeftOut | undefined)[] =>
    table.columns.map((column) =>
      meanings[column.at] === 'ignore' ? whyLeftOut(column, found.chosen.get(column.at) === 'ignore') : undefined,
    )
  const findings = new Findings()
  const question = layoutQuestion(new Reading(table, meanings, choices, known, findings, onRows), found)
  if (question) {
    findings.questions.push(question)
    return { meanings, leftOut: leftOutNow(), account: [], findings, records: {} }
  }
  // Only now, since until the layout is settled any of these may be the answer to a question.
  const workFacts = new Set(workFactsIn(found))
  for (const { at } of workFacts) meanings[at] = 'field'
  const reading = new Reading(table, meanings, choices, known, findings, onRows, workFacts)
  describeLayout(reading, kind)
  const records = at(table.place(), (): TableRecords => {
    if (kind === 'candidates' && table.rows.length > LIMITS.candidates && reading.has('grid')) {
      // Count the people first without the slow grid, so that a file over the limit is refused quickly.
      const others = meanings.map((meaning) => (meaning.endsWith('grid') ? 'ignore' : meaning))
      readCandidates(new Reading(table, others, choices, known, new Findings(), onRows))
    }
    if (kind === 'traits') return { traits: readTraits(reading) }
    return kind === 'positions' ? { positions: readPositions(reading) } : { candidates: readCandidates(reading) }
  })
  const isEmpty = Object.values(records).every(({ length }) => length === 0)
  if (isEmpty && findings.questions.length === 0 && kind !== 'traits')
    findings.note(headerPlace(reading), 'import.noRows')
  for (const { at } of reading.dropped) meanings[at] = 'ignore'
  const leftOut = leftOutNow()
  return { meanings, leftOut, account: accountOf(table, kind, meanings, leftOut), findings, records }
}
