import { shareOf } from '../../grid/cells'
import { FIELD_ROLES, type ColumnRole } from '../choices'
import { saysNothing } from '../staffing/lists'
import { markKey } from '../staffing/marks'
import { LISTS, type ColumnRule, type Meanings } from './column-roles'
import { holdsCounts } from './header-rules'
import { headerKindOf, mentions, type HeaderKind } from './headers'
import { countsUp, holdsLevels, holdsRatings, looksLike } from './looks'
import { blocksOf, factsAmong, isFactAfterAll, straysAmong } from './strays'
import type { Column } from './table-layout'
import { traitNameIn } from './trait-headers'

const BOTH = ['candidates', 'positions'] as const
/** Headers that are never taken for a new trait's name, even over small numbers. */
const NO_TRAITS: readonly (HeaderKind | undefined)[] = [
  'id',
  'traitId',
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
  'priority',
  'rater',
  'wishes',
  'appliedFor',
  'choice',
]
/** These roles are read, yet their columns still show that the table is a personnel file. */
const FACT_ROLES: readonly (ColumnRole | undefined)[] = [
  ...FIELD_ROLES,
  'wishes',
  'applied-for',
  'choice',
  'current-position',
]

const possibleIn = ({ open }: Meanings): Column[] =>
  open.filter(({ header, concept }) => header !== '' && !NO_TRAITS.includes(concept))
const namesTraits = (meanings: Meanings): boolean => meanings.has(...LISTS, 'trait', 'quality', 'weight')
export const gridIn = ({ columns, all }: Meanings): Column[] => columns.filter(({ at }) => all[at]?.endsWith('grid'))

/** People answer `Any comments?` with No or None, which would pass for levels. */
const isBlankComment = ({ header, sample }: Column): boolean =>
  mentions(header, 'clue.comment') && sample.every((cell) => saysNothing(String(cell)))

function ratedIn(meanings: Meanings): Column[] {
  const rated = possibleIn(meanings).filter(
    (column) => holdsLevels(column) && !countsUp(column) && !isBlankComment(column),
  )
  return rated.filter((column) => !isFactAfterAll(column, [...rated, ...gridIn(meanings)]))
}

function factsIn(meanings: Meanings): Column[] {
  const rated = new Set(ratedIn(meanings))
  const isFree = (column: Column): boolean =>
    meanings.all[column.at] ? FACT_ROLES.includes(meanings.all[column.at]) : !rated.has(column)
  return meanings.table.across ? [] : factsAmong(meanings.columns.filter(isFree))
}

function addToGrid(meanings: Meanings, columns: readonly Column[]): void {
  for (const column of columns) {
    const negative = meanings.kind === 'candidates' && headerKindOf(column.group) === 'negativeList'
    meanings.set(column, negative ? 'negative-grid' : 'grid')
  }
}

/** Rules for the tables that give each trait a column. */
export const GRID_RULES: readonly ColumnRule[] = [
  {
    name: 'the header is a trait that a position asks for, or that the workspace has',
    example: 'Name,Title,Welding,Hire date\nAnn,Fitter,yes,2019-04-01',
    kinds: BOTH,
    apply(meanings) {
      const { isTrait } = meanings.known
      const isKnown = ({ header }: Column): boolean => header !== '' && isTrait(traitNameIn(header, isTrait))
      addToGrid(
        meanings,
        meanings.open.filter((column) => isKnown(column) && (!column.concept || holdsRatings(column))),
      )
    },
  },
  {
    name: 'words of the user’s own turn up in several columns',
    example: 'Name,Lift,Pack\nAnn,Guru,Guru',
    kinds: BOTH,
    apply(meanings) {
      const unsure = possibleIn(meanings).filter(
        (column) => !column.concept && looksLike(column, 'words', 'names', 'lists', 'prose'),
      )
      if (unsure.length === 0 || namesTraits(meanings)) return
      const marksIn = ({ sample }: Column): Set<string> =>
        new Set(sample.filter((cell) => String(cell).length < 60).map(markKey))
      const seen = new Map<string, number>()
      for (const column of [...gridIn(meanings), ...ratedIn(meanings), ...unsure])
        for (const mark of marksIn(column)) seen.set(mark, (seen.get(mark) ?? 0) + 1)
      const shareIn = ({ sample }: Column): number => shareOf(sample, (cell) => seen.get(markKey(cell))! > 1)
      const few = unsure.filter((column) => marksIn(column).size <= 8)
      // A form's wording, as in `Rate yourself [Excel]`, says as much as shared words do.
      const plain = few.filter((column) => shareIn(column) > 0.7 || traitNameIn(column.header) !== column.header)
      const inGrid = new Set([...plain, ...gridIn(meanings), ...ratedIn(meanings)].map(({ at }) => at))
      const isBeside = (column: Column): boolean =>
        shareIn(column) > 0 && (inGrid.has(column.at - 1) || inGrid.has(column.at + 1))
      addToGrid(meanings, [...plain, ...few.filter(isBeside)])
    },
  },
  {
    name: 'a lone column of whole numbers beside positions may be their seats',
    example: 'Position,Wanted,Skills\nClerk,2,Excel',
    kinds: ['positions'],
    apply(meanings) {
      const numbers = ratedIn(meanings).filter((column) => looksLike(column, 'numbers'))
      if (meanings.has('seats', 'quality') || numbers.length !== 1 || !holdsCounts(numbers[0]!)) return
      if (namesTraits(meanings)) meanings.doubt(numbers, ['seats', 'ignore'])
    },
  },
  {
    name: 'a grid beside a list of traits is asked about',
    example: 'Name,Strengths,Excel,SQL\nAnn,Calm,4,2',
    kinds: BOTH,
    apply(meanings) {
      if (!meanings.has(...LISTS) || meanings.has('trait', 'quality', 'weight')) return
      const rated = [...ratedIn(meanings), ...gridIn(meanings)]
      const blocks = blocksOf(rated, factsIn(meanings)).filter(({ length }) => length > 1)
      meanings.doubt(
        blocks.flat().filter(({ at }) => !meanings.all[at]),
        ['grid', 'ignore'],
      )
    },
  },
  {
    name: 'a stray column among personnel columns is asked about',
    example: 'Name,Title,Hire date,Share photo\nAnn,Fitter,2019-04-01,yes',
    kinds: BOTH,
    apply(meanings) {
      if (namesTraits(meanings)) return
      const rated = [...ratedIn(meanings), ...gridIn(meanings)].sort((a, b) => a.at - b.at)
      // A form that asks for a rating has said that it is one.
      const isAskedFor = (column: Column): boolean =>
        looksLike(column, 'numbers') && traitNameIn(column.header) !== column.header
      const strays = [...straysAmong(rated, factsIn(meanings)).keys()].filter(
        (column) => !meanings.all[column.at] && !isAskedFor(column),
      )
      const couldBeSeats = meanings.kind === 'positions' && !meanings.has('seats') && strays.length === 1
      if (meanings.kind === 'candidates') meanings.doubt(strays, ['grid', 'field', 'ignore'])
      else meanings.doubt(strays, couldBeSeats ? ['seats', 'grid', 'ignore'] : ['grid', 'ignore'])
    },
  },
  {
    name: 'levels or ticks under any other header are a trait',
    example: 'Name,Excel,SQL\nAnn,4,x',
    kinds: BOTH,
    apply(meanings) {
      if (!namesTraits(meanings)) addToGrid(meanings, ratedIn(meanings))
    },
  },
  {
    name: 'an empty column is a trait within a grid, but not among personnel columns',
    example: 'Name,Excel,SQL\nAnn,4,',
    kinds: BOTH,
    apply(meanings) {
      if (namesTraits(meanings)) return
      const blank = possibleIn(meanings).filter(
        (column) => !column.concept && looksLike(column, 'empty') && !isBlankComment(column),
      )
      const [facts, grid] = [factsIn(meanings), gridIn(meanings)]
      const blocks = blocksOf(grid, facts)
      const isWithin = ({ at }: Column): boolean => blocks.some((block) => block[0]!.at < at && at < block.at(-1)!.at)
      addToGrid(meanings, facts.length === 0 ? blank : blank.filter(isWithin))
    },
  },
]
