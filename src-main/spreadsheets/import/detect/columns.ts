import { nameKey } from '../../../domain/names/names'
import { Refusal } from '../../../domain/refusal'
import { shareOf } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { COLUMN_ROLES, type ColumnRole, type RecordKind, type TableChoices } from '../choices'
import { headerKindOf, looseHeaderKindOf, traitNameIn, type HeaderKind } from './headers'
import { holdsAmounts, holdsRatings, isTraitInDisguise } from './table-kinds'
import type { KnownNames } from './known-names'
import { markKey, yesOrNo } from '../staffing/marks'
import { anyWord, wholeInAnyCase } from '../../words/lists'
import { BY_HEADER, Meanings } from './column-roles'
import type { Column, Table } from './table-layout'

const LISTS: readonly ColumnRole[] = ['list', 'negative-list', 'must-have-list']
/** These hold words, so a column of levels under such a header is a trait called, say, Quality. */
const WORDY: readonly ColumnRole[] = ['list', 'trait', 'quality']
/** Headers that are never taken for a new trait's name, even over small numbers. */
const NO_TRAITS: readonly (HeaderKind | undefined)[] = [
  'id',
  'rowNumber',
  'total',
  'other',
  'record',
  'department',
  'team',
  'position',
  'level',
  'score',
  'notes',
  'seats',
  'weight',
]

const SEATS_IF_WHOLE = wholeInAnyCase(anyWord('clue.seatsIfWhole'))
const PREFIXED_ID = wholeInAnyCase(anyWord('clue.prefixedId'))
const ALWAYS_AVAILABLE = wholeInAnyCase(anyWord('clue.alwaysAvailable'))

/** The column with these letters or this header. */
export function columnNamed({ columns }: Table, name: string): Column | undefined {
  return columns.find(({ key }) => key === name) ?? columns.find(({ header }) => nameKey(header) === nameKey(name))
}

const countsUp = ({ sample }: Column): boolean =>
  sample.length > 5 &&
  parseNumber(sample.at(-1)!)! > 5 &&
  sample.every((cell, at) => at === 0 || parseNumber(cell)! > parseNumber(sample[at - 1]!)!)

const holdsLevels = ({ sample }: Column): boolean =>
  shareOf(sample, (cell) => parseNumber(cell) !== undefined || yesOrNo(cell) === true) > 0.7

/** These headers also stand over names of positions or shares of a post, so only whole numbers make them seats. */
const countsSeats = ({ header, sample }: Column): boolean =>
  SEATS_IF_WHOLE.test(header) && sample.length > 0 && sample.every((cell) => /^[1-9]\d*$/.test(String(cell)))

function findNames(meanings: Meanings, table: Table, kind: RecordKind): void {
  const name = kind === 'candidates' ? 'name' : kind === 'positions' ? 'position' : 'trait'
  const missing = (): boolean => !meanings.has(name, 'first-name', 'last-name')
  const isText = (column: Column): boolean => column.sample.length > 0 && !holdsRatings(column)
  if (kind === 'candidates') {
    // Beside a surname, "Name" is the first name; a full name makes its parts needless.
    if (meanings.has('last-name') && !meanings.has('first-name'))
      meanings.change('name', 'first-name', ({ concept }) => concept === 'name')
    // And beside a first name that it does not hold, it is the surname.
    const given = meanings.columns[meanings.all.indexOf('first-name')]?.sample[0]
    if (given !== undefined && !meanings.has('last-name'))
      meanings.change(
        'name',
        'last-name',
        ({ concept, sample }) => concept === 'name' && sample.every((cell) => !String(cell).includes(' ')),
      )
    meanings.give(missing() ? 'name' : 'id', ({ concept }) => concept === 'login')
  }
  for (const concept of BY_HEADER[kind][name]!)
    if (missing()) meanings.give(name, (column) => isText(column) && looseHeaderKindOf(column.header) === concept)
  if (kind === 'candidates') meanings.give('id', (column) => PREFIXED_ID.test(column.header))
  if (!missing() || meanings.has('id')) return
  const corner: (HeaderKind | undefined)[] = table.across
    ? ['trait', 'list']
    : kind === 'positions'
      ? ['department']
      : []
  const first = table.columns.find(isText)
  if (first && corner.includes(first.concept)) meanings.all[first.at] = undefined
  meanings.give(name, (column) => column === first && (!column.concept || corner.includes(column.concept)))
}

/** Tells a list from a single trait by the cells, since people put either under both "Skill" and "Skills". */
function settleLists(meanings: Meanings, kind: RecordKind): void {
  const single = kind === 'positions' ? 'quality' : 'trait'
  const hasItems = ({ sample }: Column): boolean => sample.some((cell) => String(cell).includes(';'))
  const numbered = (concept: HeaderKind) => (column: Column) =>
    /\d$/.test(column.header) && looseHeaderKindOf(column.header) === concept
  for (const column of meanings.open
    .filter((one) => one.sample.length > 0 && !holdsRatings(one))
    .filter(numbered('trait'))) {
    const next = meanings.columns[column.at + 1]
    const paired = kind === 'candidates' && next && (next.concept === 'level' || numbered('level')(next))
    meanings.all[column.at] = paired ? 'trait' : 'list'
    if (paired) meanings.all[next.at] = 'level'
  }
  if (!meanings.has('level', 'weight')) meanings.change(single, 'list', hasItems)
  else if (!meanings.has(single))
    meanings.change('list', single, (column) => !hasItems(column) && !/\d$/.test(column.header))
  if (meanings.has(single) && !meanings.has('level')) {
    // Levels under an unfamiliar header, such as "Self-assessment" or, for a position, "Required".
    meanings.change('must-have', 'level', ({ sample }) => sample.some((cell) => parseNumber(cell)! > 1))
    const rated = meanings.open.filter((column) => !column.concept && holdsRatings(column) && !countsUp(column))
    if (kind === 'candidates' && rated.length === 1) meanings.give('level', (column) => column === rated[0])
  }
  if (meanings.has(single)) return
  meanings.change(
    'must-have',
    'must-have-list',
    ({ sample }) => shareOf(sample, (cell) => yesOrNo(cell) !== undefined) < 0.5,
  )
  for (const meaning of ['level', 'kind', 'must-have'] as const) meanings.change(meaning, undefined)
}

function findGrid(meanings: Meanings, known: KnownNames, kind: RecordKind): void {
  const named = meanings.open.filter(({ header }) => header !== '')
  const familiar = ({ header }: Column): boolean => known.isTrait(traitNameIn(header))
  const grid = new Set(named.filter((column) => familiar(column) && (!column.concept || holdsRatings(column))))
  if (!meanings.has(...LISTS, 'trait', 'quality', 'weight')) {
    const possible = named.filter((column) => !NO_TRAITS.includes(column.concept))
    const blank = ({ sample, concept }: Column): boolean => sample.length === 0 && !concept
    for (const column of possible)
      if ((holdsRatings(column) && !holdsAmounts(column) && !countsUp(column)) || blank(column)) grid.add(column)
    // Words of the user's own, such as Guru, give themselves away by turning up in several columns.
    const seen = new Map<string, number>()
    const marksIn = ({ sample }: Column): Set<string> =>
      new Set(sample.filter((cell) => String(cell).length < 30).map(markKey))
    const unsure = possible.filter((column) => !column.concept && !grid.has(column))
    if (unsure.length > 0)
      for (const column of [...grid, ...unsure])
        for (const mark of marksIn(column)) seen.set(mark, (seen.get(mark) ?? 0) + 1)
    for (const column of unsure)
      if (marksIn(column).size <= 8 && shareOf(column.sample, (cell) => seen.get(markKey(cell))! > 1) > 0.7)
        grid.add(column)
  }
  for (const column of grid)
    meanings.all[column.at] =
      kind === 'candidates' && headerKindOf(column.group) === 'negativeList' ? 'negative-grid' : 'grid'
}

/** Whether a column's cells bear out its header. Code, People and Quality are also names of traits. */
function suits(meaning: ColumnRole, column: Column, { columns }: Table, kind: RecordKind, known: KnownNames): boolean {
  if (kind === 'traits') return true
  if (WORDY.includes(meaning))
    return !holdsLevels(column) || columns.some(({ concept }) => concept === 'weight' || concept === 'level')
  if (meaning === 'available') {
    const answers = shareOf(column.sample, (cell) => yesOrNo(cell) === undefined) <= 0.5
    return !known.isTrait(column.header) && (answers || ALWAYS_AVAILABLE.test(column.header))
  }
  const names = /name|position|notes/.test(meaning) || column.concept === 'code'
  return !(names && isTraitInDisguise(column, columns))
}

/** What each column means: the user's word first, then its header, then the look of its cells. */
export function meaningsOf(table: Table, kind: RecordKind, known: KnownNames, choices: TableChoices): ColumnRole[] {
  const chosen = new Map<number, ColumnRole>()
  for (const [name, meaning] of Object.entries(choices.columns ?? {})) {
    const column = columnNamed(table, name)
    if (!column) throw new Refusal('import.noColumn', { header: name }, { place: table.place() })
    const allowed: readonly ColumnRole[] = COLUMN_ROLES[kind]
    if (!allowed.includes(meaning))
      throw new Refusal('import.badMeaning', { meaning, meanings: allowed.join(', ') }, { place: table.place() })
    chosen.set(column.at, meaning)
  }
  const meanings = new Meanings(table.columns)
  for (const [at, meaning] of chosen) meanings.all[at] = meaning
  for (const [meaning, concepts] of Object.entries(BY_HEADER[kind]) as [ColumnRole, HeaderKind[]][])
    for (const concept of concepts)
      meanings.give(meaning, (column) => column.concept === concept && suits(meaning, column, table, kind, known))
  if (kind === 'positions') meanings.give('seats', countsSeats)
  findNames(meanings, table, kind)
  if (kind !== 'traits') {
    settleLists(meanings, kind)
    for (const [at, meaning] of chosen) meanings.all[at] = meaning
    findGrid(meanings, known, kind)
  }
  if (meanings.has('name'))
    for (const part of ['first-name', 'middle-name', 'last-name'] as const)
      meanings.change(part, 'ignore', ({ at }) => !chosen.has(at))
  return meanings.all.map((meaning) => meaning ?? 'ignore')
}
