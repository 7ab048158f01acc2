import { shareOf, type Cell } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import type { RecordKind } from '../choices'
import { kindNamed, looseHeaderKindOf, NAMES_PEOPLE, type HeaderKind } from './headers'
import type { KnownNames } from './known-names'
import { looksRated, yesOrNo } from '../staffing/marks'
import { kindNamedIn } from '../staffing/traits'
import { anyWord, wholeInAnyCase } from '../../words/lists'
import type { Column, Table } from './table-layout'

export interface KindGuess {
  readonly kind: RecordKind | 'scores' | undefined
  /** The headers say so, rather than the look of the cells. */
  readonly sure: boolean
}

const ALWAYS_NAMES = wholeInAnyCase(anyWord('clue.alwaysNames'))

export const holdsRatings = ({ sample }: Column): boolean => shareOf(sample, looksRated) >= 0.5

/** Amounts that no scale of levels reaches. */
export const holdsAmounts = ({ sample }: Column): boolean =>
  shareOf(sample, (cell) => Math.abs(parseNumber(cell) ?? 0) > 100) > 0.5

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

/** What a table holds. `expected` settles the cases that could be either people or positions. */
export function kindOf(table: Table, known: KnownNames, expected?: RecordKind): KindGuess {
  const { columns, sheet, across } = table
  const exact = new Set(columns.map(({ concept }) => concept))
  const loose = new Set(
    columns.map((column) => column.concept ?? (holdsRatings(column) ? undefined : looseHeaderKindOf(column.header))),
  )
  const has = (...concepts: HeaderKind[]): boolean => concepts.some((concept) => exact.has(concept))
  const sure = (kind: KindGuess['kind']): KindGuess => ({ kind, sure: true })
  const named = kindNamed(sheet.name) ?? expected ?? kindNamed(sheet.file)
  const rated = columns.slice(1).filter((column) => column.header !== '' && !column.concept && holdsRatings(column))
  const people = columns.some(
    (column) =>
      column.concept !== 'name' && NAMES_PEOPLE.includes(column.concept) && !isTraitInDisguise(column, columns),
  )

  // A plan or a fit matrix, which is a result and not an input.
  const holdsFits = ({ header, sample }: Column): boolean =>
    known.isPosition(header) && !known.isTrait(header) && sample.every((cell) => parseNumber(cell)! <= 1)
  if ((has('fit') && has('position')) || (has('id') && rated.length > 0 && rated.every(holdsFits)))
    return sure(undefined)
  if (!people && !has('position', 'id', 'list', 'level', 'weight', 'seats')) {
    if (has('trait') !== has('name') && has('kind', 'penalty', 'aliases') && (has('trait') || rated.length === 0)) {
      // A catalogue of skills may have a "Type" of another sort, such as soft or technical.
      const kinds = columns.find(({ concept }) => concept === 'kind')?.sample ?? []
      return { kind: 'traits', sure: kinds.length === 0 || kinds.some(kindNamedIn) }
    }
  }
  if (table.start > 0 && rated.length > 0 && rated.every(holdsAmounts) && !expected && !has('list', 'trait'))
    return { kind: 'scores', sure: false }
  if (people && !(has('position') && has('seats'))) return sure('candidates')
  if (
    has('seats', 'weight', 'mustHave', 'minimumFit') &&
    has('position', 'name', 'team', 'department') &&
    !(has('name') && has('position'))
  )
    return sure('positions')
  if (has('name'))
    return sure(named === 'positions' && !has('position', 'id', 'negativeList') ? 'positions' : 'candidates')
  if (has('position')) return sure(loose.has('name') && named === 'candidates' ? 'candidates' : 'positions')
  if (has('team', 'department') && has('list', 'trait')) return sure('positions')
  if (has('id') && (has('list', 'trait', 'available', 'notes') || rated.length > 0)) return sure('candidates')
  if (NAMES_PEOPLE.some((concept) => loose.has(concept)) && (rated.length > 0 || has('list'))) return sure('candidates')

  const labels = columns.find((column) => column.sample.length > 0 && !holdsRatings(column))
  if (table.start === 0 || !labels || (rated.length === 0 && !has('list'))) {
    const numbers = columns.filter(({ sample }) => shareOf(sample, (cell) => parseNumber(cell) !== undefined) > 0.5)
    return { kind: numbers.length > 1 ? 'scores' : undefined, sure: false }
  }
  const familiar = rated.some(({ header }) => known.isTrait(header)) || (across && has('trait', 'list'))
  const large = rated.some(({ sample }) => sample.some((cell) => Math.abs(parseNumber(cell) ?? 0) > 5))
  if (large && !familiar && !named) return { kind: 'scores', sure: false }
  const positions = shareOf(labels.sample, known.isPosition) > 0.5 || named === 'positions'
  return { kind: positions ? 'positions' : 'candidates', sure: familiar }
}
