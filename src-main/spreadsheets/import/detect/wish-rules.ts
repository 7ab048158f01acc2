import { shareOf, type Row } from '../../grid/cells'
import { WISH_ROLES, type ColumnRole } from '../choices'
import { ordinalIn, positionNameIn, rankIn, tiersIn } from '../staffing/wish-cells'
import type { ColumnRule, Meanings } from './column-roles'
import { mentions, type HeaderKind } from './headers'
import { holdsLevels, looksLike } from './looks'
import type { Column } from './table-layout'

const ROWS_CHECKED = 200
const ROLE_OF_HEADER: Partial<Record<HeaderKind, ColumnRole>> = {
  wishes: 'wishes',
  appliedFor: 'applied-for',
  choice: 'choice',
}

/** The share of a column's cells that name a position. */
const namingPositions = ({ sample }: Column, { known: { isPosition } }: Meanings): number =>
  shareOf(sample.slice(0, ROWS_CHECKED), (cell) => tiersIn(cell, isPosition).flat().some(isPosition))

/** Whether the row's numbers could be places in a race, with ties: 1, 2, 2, 3 or 1, 2, 2, 4. */
function isRanking(row: Row, columns: readonly Column[]): boolean {
  const ranks = columns.flatMap(({ at }) => rankIn(row[at]) ?? []).sort((a, b) => a - b)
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

  const named = meanings.open.filter((column) => namesPosition(column) && holdsRanks(column))
  const outright = named.filter((column) => saysRank(column) && !isTrait(column.header))
  if (outright.length > 0) {
    const alike = (column: Column): boolean =>
      holdsRanks(column) &&
      !isTrait(column.header) &&
      (saysRank(column) || (namesPosition(column) && looksLike(column, 'empty')))
    for (const column of widened(outright, meanings, alike)) meanings.set(column, 'wish-rank')
    return
  }
  const core = named.filter(({ header }) => isPosition(header) && !isTrait(header))
  if (core.length === 0) return
  // A position may share its name with a trait, as Sales does, or be misspelt. The ranks tell whether it belongs.
  const withTraits = widened(core, meanings, (column) => named.includes(column) && isPosition(column.header))
  const withUnknown = widened(
    withTraits,
    meanings,
    (column) => !column.concept && column.header !== '' && !isTrait(column.header) && holdsRanks(column),
  )
  const body = rows.slice(start, start + ROWS_CHECKED)
  const grid = [core, withTraits, withUnknown].find(
    (columns) =>
      columns.length > 1 &&
      body.every((row) => isRanking(row, columns)) &&
      columns.some(({ sample }) => sample.some((cell) => rankIn(cell)! > 1)),
  )
  if (grid && (grid !== core || withTraits.length === core.length))
    for (const column of grid) meanings.set(column, 'wish-rank')
  else if (grid || core.length > 1)
    meanings.doubt(grid ? withTraits : core, ['wish-rank', 'grid', 'ignore'], 'import.ask.positionGrid')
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
    name: 'the headers are positions, and the cells rank them',
    example: 'Name,Fitter,Porter\nAnn,2,1',
    kinds: ['candidates'],
    apply(meanings) {
      if (meanings.known.positions.length > 0 && !meanings.has(...WISH_ROLES)) findRankGrid(meanings)
    },
  },
]
