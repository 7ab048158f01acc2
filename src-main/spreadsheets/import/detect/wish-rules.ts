import { shareOf, type Cell } from '../../grid/cells'
import { WISH_ROLES, type ColumnRole } from '../choices'
import { ordinalIn, positionNameIn, rankIn, tiersIn } from '../staffing/wish-cells'
import type { ColumnRule, Meanings } from './column-roles'
import { mentions, type HeaderKind } from './headers'
import { holdsLevels, looksLike } from './looks'
import type { Column } from './table-layout'
import { traitNameIn } from './trait-headers'

const ROWS_CHECKED = 200
const ROLE_OF_HEADER: Partial<Record<HeaderKind, ColumnRole>> = {
  wishes: 'wishes',
  appliedFor: 'applied-for',
  choice: 'choice',
}

/** The share of a column's cells that name a position. */
export const namingPositions = ({ sample }: Column, { known: { isPosition } }: Pick<Meanings, 'known'>): number =>
  shareOf(sample.slice(0, ROWS_CHECKED), (cell) => tiersIn(cell, isPosition).flat().some(isPosition))

/** Whether these could be places in a race, with ties: 1, 2, 2, 3 or 1, 2, 2, 4. */
function isRanking(cells: readonly (Cell | undefined)[]): boolean {
  const ranks = cells.flatMap((cell) => rankIn(cell) ?? []).sort((a, b) => a - b)
  return ranks.every((rank, place) => rank <= place + 1)
}

/** The columns side by side with these that pass the test. */
function widened(core: readonly Column[], { columns }: Meanings, fits: (column: Column) => boolean): Column[] {
  let [from, to] = [core[0]!.at, core.at(-1)!.at]
  while (from > 0 && fits(columns[from - 1]!)) from--
  while (to + 1 < columns.length && fits(columns[to + 1]!)) to++
  return columns.slice(from, to + 1).filter((column) => core.includes(column) || fits(column))
}

function findRankGrid(meanings: Meanings): void {
  const { isPosition, isTrait } = meanings.known
  const { rows, start } = meanings.table
  const namesPosition = ({ header }: Column): boolean => header !== '' && isPosition(positionNameIn(header, isPosition))
  const holdsRanks = (column: Column): boolean =>
    !meanings.all[column.at] && shareOf(column.sample, (cell) => rankIn(cell) === undefined) <= 0.3
  const saysRank = ({ header, group, sample }: Column): boolean =>
    [group, isPosition(header) ? '' : header, String(sample[0] ?? '')].some((text) => mentions(text, 'clue.choice'))

  const body = rows.slice(start, start + ROWS_CHECKED)
  const areRanked = (columns: readonly Column[]): boolean =>
    body.every((row) => isRanking(columns.map(({ at }) => row[at])))
  const read = (columns: readonly Column[]): void => columns.forEach((column) => meanings.set(column, 'wish-rank'))
  const ask = (columns: readonly Column[]): void =>
    meanings.doubt(columns, ['wish-rank', 'grid', 'ignore'], 'import.ask.positionGrid')

  const named = meanings.open.filter((column) => namesPosition(column) && holdsRanks(column))
  const outright = named.filter((column) => saysRank(column) && !isTrait(column.header))
  if (outright.length > 0) {
    const alike = (column: Column): boolean =>
      holdsRanks(column) &&
      !isTrait(column.header) &&
      (saysRank(column) || (namesPosition(column) && looksLike(column, 'empty')))
    const grid = widened(outright, meanings, alike)
    // Bare numbers may be marks out of 5, where the highest is the favourite.
    const inWords = grid.some(({ sample }) => mentions(String(sample[0] ?? ''), 'clue.choice'))
    return inWords || areRanked(grid) ? read(grid) : ask(grid)
  }
  const core = named.filter(({ header }) => isPosition(traitNameIn(header)) && !isTrait(traitNameIn(header)))
  if (core.length === 0) return
  // A position may share its name with a trait, as Sales does, or be misspelt. The ranks tell whether it belongs.
  const withTraits = widened(
    core,
    meanings,
    (column) => named.includes(column) && isPosition(traitNameIn(column.header)),
  )
  const withUnknown = widened(
    withTraits,
    meanings,
    (column) => !column.concept && column.header !== '' && !isTrait(column.header) && holdsRanks(column),
  )
  const grid = [core, withTraits, withUnknown].find(
    (columns) =>
      columns.length > 1 &&
      areRanked(columns) &&
      columns.some(({ sample }) => sample.some((cell) => rankIn(cell)! > 1)),
  )
  if (grid && (grid !== core || withTraits.length === core.length)) read(grid)
  else if (grid || core.length > 1) ask(grid ? withTraits : core)
}

/** Rules for the columns that say where people work and where they want to. */
export const WISH_RULES: readonly ColumnRule[] = [
  {
    name: 'the header names wishes, and the cells are neither levels nor an essay',
    example: 'Name,Wishes,Excel\nAnn,Fitter; Porter,4',
    kinds: ['candidates'],
    apply(meanings) {
      for (const column of meanings.open) {
        const role = ROLE_OF_HEADER[column.concept!]
        if (!role) continue
        const isOther = looksLike(column, 'prose', 'dates', 'numbers', 'yes-no')
        if (!isOther || namingPositions(column, meanings) > 0) meanings.set(column, role)
      }
    },
  },
  {
    name: 'the header says Current position',
    example: 'Name,Current position,Excel\nAnn,Typist,4',
    kinds: ['candidates'],
    apply: (meanings) => meanings.give('current-position', ({ concept }) => concept === 'currentPosition'),
  },
  {
    name: 'a form asks for a choice or today’s job in its own words, and the answers are positions',
    example: 'Name,Which job would be your second choice?,Excel\nAnn,Fitter,4',
    kinds: ['candidates'],
    apply(meanings) {
      // An outside applicant's current role is with another employer.
      const areOutsiders = meanings.columns.some(({ header }) => mentions(header, 'clue.employer'))
      for (const column of meanings.open) {
        const { header } = column
        const says = (list: Parameters<typeof mentions>[1]): boolean => mentions(header.replace(/[()]/g, ' '), list)
        if (says('clue.notWanted') || says('clue.traits')) continue
        let role: ColumnRole | undefined
        if (says('clue.choice')) role = ordinalIn(header) && !says('clue.inOrder') ? 'choice' : 'wishes'
        else if (says('clue.applied')) role = 'applied-for'
        else if (says('clue.currentJob') && !areOutsiders && !meanings.has('current-position'))
          role = 'current-position'
        if (role && !holdsLevels(column) && namingPositions(column, meanings) >= 0.3) meanings.set(column, role)
      }
    },
  },
  {
    name: 'numbered columns hold positions',
    example: 'Name,Option 1,Option 2,Excel\nAnn,Fitter,Porter,4',
    kinds: ['candidates'],
    apply(meanings) {
      const numbered = meanings.open.filter(
        (column) =>
          !column.concept &&
          ordinalIn(column.header) &&
          !holdsLevels(column) &&
          namingPositions(column, meanings) > 0.5,
      )
      // Sales may be a skill as well as a position, and `Job 1` somebody's history.
      if (numbered.length < 2 || numbered.every(({ sample }) => sample.some(meanings.known.isTrait))) return
      if (numbered.every(({ header }) => mentions(header, 'clue.option')))
        for (const column of numbered) meanings.set(column, 'choice')
      else if (!numbered.some(({ header }) => mentions(header, 'clue.traits')))
        meanings.doubt(numbered, ['choice', 'ignore'], 'import.ask.choices')
    },
  },
  {
    name: 'each row is one wish, with its rank',
    example: 'Name,Position,Rank\nAnn,Fitter,2\nAnn,Porter,1',
    kinds: ['candidates'],
    apply(meanings) {
      const who = meanings.column('id') ?? meanings.column('name') ?? meanings.column('last-name')
      const rank = meanings.open.find(
        (column) => mentions(column.header, 'clue.choice') && looksLike(column, 'numbers'),
      )
      if (!who || !rank || meanings.has('trait')) return
      const wished =
        meanings.column('applied-for') ??
        meanings.open.find(
          (column) => ['position', 'team'].includes(column.concept!) && namingPositions(column, meanings) > 0.5,
        )
      const people = [...Map.groupBy(meanings.table.rows.slice(meanings.table.start), (row) => row[who.at]).values()]
      // A recruiter's ranking of the applicants has the same columns, but does not start from 1 for each person.
      if (!wished || people.every(({ length }) => length === 1)) return
      if (!people.every((rows) => isRanking(rows.map((row) => row[rank.at])))) return
      meanings.set(wished, 'applied-for')
      meanings.set(rank, 'applied-rank')
    },
  },
  {
    name: 'the headers are positions, and the cells rank them',
    example: 'Name,Fitter,Porter\nAnn,2,1',
    kinds: ['candidates'],
    apply(meanings) {
      if (meanings.known.positions.length > 0 && !meanings.has(...WISH_ROLES)) findRankGrid(meanings)
    },
  },
]
