import { LIMITS } from '../../../domain/limits'
import { at } from '../../../domain/refusal'
import { NAME_PARTS, readCandidates } from './candidates'
import type { ColumnRole, RecordKind, TableChoices } from '../choices'
import { meaningsOf } from '../detect/columns'
import { excerpt, Findings, someOf } from '../findings'
import { holdsRatings } from '../detect/table-kinds'
import type { KnownNames } from '../detect/known-names'
import { readPositions } from './positions'
import { Reading } from './reading'
import type { TableRecords } from './records'
import type { Column, Table } from '../detect/table-layout'
import { anyWord } from '../../words/lists'
import { readTraits } from './traits'

export interface TableReading {
  readonly meanings: readonly ColumnRole[]
  readonly findings: Findings
  readonly records: TableRecords
}

const NAMES: Record<RecordKind, readonly ColumnRole[]> = {
  candidates: [...NAME_PARTS, 'id'],
  positions: ['position'],
  traits: ['trait'],
}
const TRAITS: readonly ColumnRole[] = [
  'grid',
  'negative-grid',
  'list',
  'negative-list',
  'must-have-list',
  'trait',
  'quality',
]

/** Lists the columns and the rows above the header that are left out, and says what was taken on trust. */
function describeLayout(reading: Reading, kind: RecordKind): void {
  const { table, findings, choices } = reading
  table.rows.slice(0, table.headerTop).forEach((row, at) => {
    const text = row.find((cell) => cell !== '')
    if (text !== undefined)
      findings.skipped.push({ code: 'import.skip.title', params: { text: excerpt(text) }, place: table.place(at) })
  })
  const ignored = reading.columns('ignore').filter(({ header, sample }) => header !== '' || sample.length > 0)
  if (ignored.length > 0) {
    const names = someOf(
      ignored.map(({ header, key }) => header || key),
      100,
    )
    findings.skipped.push({
      code: 'import.skip.columns',
      params: { count: ignored.length, names },
      place: table.place(),
    })
  }
  const names = reading.columns(...NAMES[kind])[0]!
  if (table.across && !choices.orientation) findings.note(table.place(), 'import.note.across')
  else if (!names.concept && !choices.columns && !table.across)
    findings.note(table.place(undefined, names.at), 'import.note.names', { name: excerpt(names.sample[0] ?? '') })
}

/** A table with no traits is fine as an update of seats or availability. Otherwise a column was probably missed. */
function lacksTraits(reading: Reading, kind: RecordKind): boolean {
  if (kind === 'traits' || reading.choices.namesOnly || reading.columns(...TRAITS).length > 0) return false
  const { sample } = reading.columns(...NAMES[kind])[0]!
  const isKnown = kind === 'positions' ? reading.known.isPosition : reading.known.isPerson
  const unexplained = reading.columns('ignore').some(({ concept, sample }) => !concept && sample.length > 0)
  return (
    unexplained || !(sample.every(isKnown) || (reading.has('id') && reading.columns('id')[0]!.sample.every(isKnown)))
  )
}

const POSITIVE_TRAITS = new RegExp(`^${anyWord('clue.positiveTraits')}`, 'iu')

/** Tells a file of candidates that was given as the positions by mistake. */
const listsPeople = ({ table, choices }: Reading, names: Column): boolean =>
  names.concept === 'name' &&
  !choices.kind &&
  !choices.columns &&
  table.columns.some(({ concept, header }) => concept === 'negativeList' || POSITIVE_TRAITS.test(header))

export function readTable(
  table: Table,
  kind: RecordKind,
  choices: TableChoices,
  known: KnownNames,
  onRows: (done: number) => void,
): TableReading {
  const meanings = meaningsOf(table, kind, known, choices)
  const findings = new Findings()
  const reading = new Reading(table, meanings, choices, known, findings, onRows)
  const place = table.place(table.start > 0 ? table.start - 1 : undefined)
  const unread = { meanings, findings, records: {} }
  const need = (
    meaning: ColumnRole,
    code: `import.need.${RecordKind | 'kind' | 'quality' | 'level'}`,
  ): TableReading => {
    findings.questions.push({ ask: 'column', meaning, code, place })
    return unread
  }

  const [names] = reading.columns(...NAMES[kind])
  if (!names || (kind === 'positions' && listsPeople(reading, names)))
    return need(NAMES[kind][0]!, `import.need.${kind}`)
  if (kind === 'traits' && reading.columns('kind', 'penalty', 'aliases').length === 0)
    return need('kind', 'import.need.kind')
  if (reading.has('weight') && !reading.has('quality')) return need('quality', 'import.need.quality')
  const undecided = ({ key, header }: Column): boolean => !choices.columns?.[key] && !choices.columns?.[header]
  const rated = reading
    .columns('ignore')
    .filter((column) => !column.concept && holdsRatings(column) && undecided(column))
  if (reading.has('trait') && kind === 'candidates' && !reading.has('level') && rated.length > 1)
    return need('level', 'import.need.level')
  describeLayout(reading, kind)
  if (lacksTraits(reading, kind)) {
    const lacking = kind === 'positions' ? 'import.ask.qualities' : 'import.ask.traits'
    findings.questions.push({
      ask: 'traits',
      code: !names.concept && !choices.kind && !choices.columns ? 'import.nothingFound' : lacking,
      place,
    })
    return unread
  }
  const records = at(table.place(), (): TableRecords => {
    if (kind === 'candidates' && table.rows.length > LIMITS.candidates && reading.has('grid')) {
      // Count the people first without the slow grid, so that a file over the limit is refused quickly.
      const others = meanings.map((meaning) => (meaning.endsWith('grid') ? 'ignore' : meaning))
      readCandidates(new Reading(table, others, choices, known, new Findings(), onRows))
    }
    if (kind === 'traits') return { traits: readTraits(reading) }
    return kind === 'positions' ? { positions: readPositions(reading) } : { candidates: readCandidates(reading) }
  })
  if (
    Object.values(records).every(({ length }) => length === 0) &&
    findings.questions.length === 0 &&
    kind !== 'traits'
  )
    findings.note(place, 'import.noRows')
  return { meanings, findings, records }
}
