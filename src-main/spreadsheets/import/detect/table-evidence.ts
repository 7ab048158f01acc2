import { parseNumber } from '../../grid/numbers'
import type { RecordKind } from '../choices'
import { isTraitInDisguise } from './header-rules'
import { kindNamed, looseHeaderKindOf, mentions, NAMES_PEOPLE, type HeaderKind } from './headers'
import type { KnownNames } from './known-names'
import { holdsRatings, holdsText, looksLike } from './looks'
import type { Column, Table } from './table-layout'

/** What the rules for a table's kind go by. */
export interface Evidence {
  readonly table: Table
  readonly known: KnownNames
  readonly expected: RecordKind | undefined
  /** What the user, or the name of the sheet or the file, says that it holds. */
  readonly named: RecordKind | undefined
  has(...headers: HeaderKind[]): boolean
  /** Whether a header names people, outright or with a prefix. */
  readonly people: boolean
  readonly looselyPeople: boolean
  readonly listsTraits: boolean
  /** Levels or numbers under unknown headers, and whether those are known traits. */
  readonly rated: readonly Column[]
  readonly familiar: boolean
  /** The columns of text, and the first of them. */
  readonly texts: readonly Column[]
  readonly labels: Column | undefined
  /** Whether all beside the labels could be one measure, as in a score table, rather than an age, a salary and a mark. */
  readonly oneMeasure: boolean
}

/** Columns of one measure differ less than this many times. */
const SPREAD = 100

function isOneMeasure({ columns, start }: Table): boolean {
  const body = columns.slice(1).filter((column) => !looksLike(column, 'empty'))
  const mixed = (column: Column): boolean =>
    looksLike(column, 'dates', 'emails', 'phones') ||
    (holdsText(column) && !column.sample.some((cell) => parseNumber(cell) !== undefined) && column.at < body.at(-1)!.at)
  const facts = body.filter(({ concept }) => concept === 'other' || concept === 'record')
  if (body.some(mixed) || facts.length > body.length / 3) return false
  // Taking the smallest leaves out the huge costs that mark forbidden pairs.
  const sizes = body
    .filter(({ concept }) => !concept)
    .map(({ sample }) => Math.min(...sample.map((cell) => Math.abs(parseNumber(cell) ?? 0) || Infinity)))
    .filter(Number.isFinite)
  return start === 0 || columns[0]!.header === '' || Math.max(...sizes) <= SPREAD * Math.min(...sizes)
}

export function evidenceOf(table: Table, known: KnownNames, expected: RecordKind | undefined): Evidence {
  const { columns, sheet, across } = table
  const headers = new Set(columns.map(({ concept }) => concept))
  const has = (...wanted: HeaderKind[]): boolean => wanted.some((concept) => headers.has(concept))
  const rated = columns.slice(1).filter((column) => column.header !== '' && !column.concept && holdsRatings(column))
  const texts = columns.filter((column) => holdsText(column) && column.concept !== 'list')
  return {
    table,
    known,
    expected,
    named: kindNamed(sheet.name) ?? (expected === 'traits' ? undefined : expected) ?? kindNamed(sheet.file),
    has,
    people: columns.some(
      (column) =>
        column.concept !== 'name' && NAMES_PEOPLE.includes(column.concept) && !isTraitInDisguise(column, columns),
    ),
    looselyPeople: texts.some(
      ({ concept, header }) =>
        NAMES_PEOPLE.includes(concept ?? looseHeaderKindOf(header)) && !mentions(header, 'clue.things'),
    ),
    listsTraits:
      has('list') ||
      texts.some(({ header }) => /\d$/.test(header) && looseHeaderKindOf(header) === 'trait') ||
      (has('trait', 'traitId') && has('id', 'level')) ||
      columns.some((column) => looksLike(column, 'lists', 'json') && mentions(column.header, 'clue.traits')),
    rated,
    familiar: rated.some(({ header }) => known.isTrait(header)) || (across && has('trait', 'list')),
    texts,
    labels: texts[0] ?? columns.find((column) => looksLike(column, 'emails')),
    oneMeasure: isOneMeasure(table),
  }
}
