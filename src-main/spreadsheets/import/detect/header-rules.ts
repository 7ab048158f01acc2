import { shareOf, type Cell } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { anyWord, headerKey, whole, wholeInAnyCase } from '../../words/lists'
import type { ColumnRole } from '../choices'
import { looksRated, yesOrNo } from '../staffing/marks'
import { BY_HEADER, type ColumnRule, type Meanings } from './column-roles'
import { mentions, NAMES_PEOPLE, type HeaderKind } from './headers'
import { holdsRatings, looksLike } from './looks'
import type { Column } from './table-layout'

/** These hold words, so a column of levels under such a header is a trait called, say, Quality. */
const WORDY: readonly ColumnRole[] = ['list', 'trait', 'quality']

const SEATS_IF_WHOLE = wholeInAnyCase(anyWord('clue.seatsIfWhole'))
const ALWAYS_AVAILABLE = wholeInAnyCase(anyWord('clue.alwaysAvailable'))
const ALWAYS_NAMES = wholeInAnyCase(anyWord('clue.alwaysNames'))
const FORM_TIME = whole(anyWord('clue.formTime'))

export const holdsCounts = ({ sample }: Column): boolean =>
  sample.length > 0 && sample.every((cell) => /^[1-9]\d*$/.test(String(cell)))

/** Levels under a header such as People or Code, in a table whose names are in another column. */
export function isTraitInDisguise(column: Column, columns: readonly Column[]): boolean {
  const isLevel = (cell: Cell): boolean => looksRated(cell) && (parseNumber(cell) ?? 0) <= 10
  const holdsNames = (other: Column): boolean =>
    (NAMES_PEOPLE.includes(other.concept) || other.concept === 'position') &&
    other.sample.length > 0 &&
    !holdsRatings(other)
  const initials = column.sample.every((cell) => /^\p{L}$/u.test(String(cell)) && yesOrNo(cell) === undefined)
  return !initials && !ALWAYS_NAMES.test(column.header) && column.sample.every(isLevel) && columns.some(holdsNames)
}

/** Whether a column's cells bear out its header. Code, People and Quality are also names of traits. */
function suits(meaning: ColumnRole, column: Column, { columns, kind, known }: Meanings): boolean {
  if (kind === 'traits') return true
  if (WORDY.includes(meaning))
    return (
      shareOf(column.sample, (cell) => parseNumber(cell) !== undefined || yesOrNo(cell) === true) <= 0.7 ||
      columns.some(({ concept }) => concept === 'weight' || concept === 'level')
    )
  if (meaning === 'available') {
    const answers = shareOf(column.sample, (cell) => yesOrNo(cell) === undefined) <= 0.5
    return !known.isTrait(column.header) && (answers || ALWAYS_AVAILABLE.test(column.header))
  }
  const names = /name|position|notes/.test(meaning) || column.concept === 'code'
  return !(names && isTraitInDisguise(column, columns))
}

export const HEADER_RULES: readonly ColumnRule[] = [
  {
    name: 'a form numbers its responses, not the people',
    example: 'ID,Start time,Name,Excel,SQL\n1,2025-03-01,Ann,4,2',
    kinds: ['candidates'],
    apply(meanings) {
      const [first, next] = meanings.columns
      if (first?.concept === 'id' && holdsCounts(first) && next && FORM_TIME.test(headerKey(next.header)))
        meanings.set(first, 'ignore')
    },
  },
  {
    name: 'an empty column of names gives way to a filled one',
    example: 'Name,Name2,Excel\n,Ann Lee,4',
    kinds: ['candidates'],
    apply(meanings) {
      if (meanings.columns.every((column) => looksLike(column, 'empty'))) return
      meanings.give('ignore', (column) => NAMES_PEOPLE.includes(column.concept) && looksLike(column, 'empty'))
    },
  },
  {
    name: 'the header names the role, and the cells bear it out',
    example: 'Employee,Skills\nAnn,Excel',
    kinds: ['candidates', 'positions', 'traits'],
    apply(meanings) {
      for (const [role, concepts] of Object.entries(BY_HEADER[meanings.kind]) as [ColumnRole, HeaderKind[]][])
        for (const concept of concepts)
          meanings.give(role, (column) => column.concept === concept && suits(role, column, meanings))
    },
  },
  {
    name: 'whole numbers under Vacancies or FTE are seats',
    example: 'Job title,FTE,Skills\nClerk,2,Excel',
    kinds: ['positions'],
    apply: (meanings) =>
      meanings.give(
        'seats',
        (column) =>
          (SEATS_IF_WHOLE.test(column.header) || mentions(column.header, 'clue.seats')) && holdsCounts(column),
      ),
  },
]
