import { shareOf } from '../../grid/cells'
import { anyWord, wholeInAnyCase } from '../../words/lists'
import { BY_HEADER, NAME_ROLE, type ColumnRule, type Meanings } from './column-roles'
import { looseHeaderKindOf, type HeaderKind } from './headers'
import { topicOf } from './left-out'
import { holdsText, looksLike } from './looks'
import type { Column } from './table-layout'

const PREFIXED_ID = wholeInAnyCase(anyWord('clue.prefixedId'))

export const lacksName = (meanings: Meanings): boolean =>
  !meanings.has(NAME_ROLE[meanings.kind], 'first-name', 'last-name')

const isPlainName = ({ concept }: Column): boolean => concept === 'name'

export const NAME_RULES: readonly ColumnRule[] = [
  {
    name: 'beside a surname, Name is the first name',
    example: 'Name,Surname,Excel\nAnn,Lee,4',
    kinds: ['candidates'],
    apply(meanings) {
      if (meanings.has('last-name') && !meanings.has('first-name')) meanings.change('name', 'first-name', isPlainName)
    },
  },
  {
    name: 'beside first names that it does not hold, Name is the surname',
    example: 'Nom,Prénom,Excel\nLe Gall,Luc,4',
    kinds: ['candidates'],
    apply(meanings) {
      const given = new Set(meanings.column('first-name')?.sample.map((cell) => String(cell).split(' ')[0]))
      const holdsGiven = ({ sample }: Column): boolean =>
        shareOf(
          sample,
          (cell) =>
            / /.test(String(cell)) &&
            String(cell)
              .split(/[ ,]+/)
              .some((word) => given.has(word)),
        ) > 0.5
      if (given.size > 0 && !meanings.has('last-name'))
        meanings.change('name', 'last-name', (column) => isPlainName(column) && !holdsGiven(column))
    },
  },
  {
    name: 'a numbered, prefixed or double header names the role',
    example: 'p-name,Excel\nAnn,4',
    kinds: ['candidates', 'positions', 'traits'],
    apply(meanings) {
      const role = NAME_ROLE[meanings.kind]
      // `Team_name` names a team, so among people such a header counts only if there is no better one.
      if (meanings.kind === 'candidates' && meanings.open.some(({ concept }) => concept === 'login')) return
      for (const concept of BY_HEADER[meanings.kind][role]!)
        if (lacksName(meanings))
          meanings.give(role, (column) => holdsText(column) && looseHeaderKindOf(column.header) === concept)
    },
  },
  {
    name: 'a login is the name, or beside a name the ID',
    example: 'Login,Excel\nann,4',
    kinds: ['candidates'],
    apply: (meanings) => meanings.give(lacksName(meanings) ? 'name' : 'id', ({ concept }) => concept === 'login'),
  },
  {
    name: 'a prefixed header names the ID',
    example: 'ID-id,Name,Excel\n7,Ann,4',
    kinds: ['candidates'],
    apply: (meanings) => meanings.give('id', ({ header }) => PREFIXED_ID.test(header)),
  },
  {
    name: 'the workspace knows the names',
    example: 'Desk,Who,Excel\nNorth,Ann Lee,4',
    kinds: ['candidates', 'positions'],
    apply(meanings) {
      if (!lacksName(meanings) || meanings.has('id')) return
      const { isPerson, isPosition } = meanings.known
      const isKnown = meanings.kind === 'candidates' ? isPerson : isPosition
      meanings.give(
        NAME_ROLE[meanings.kind],
        (column) => !column.concept && looksLike(column, 'words', 'names') && shareOf(column.sample, isKnown) > 0.5,
      )
    },
  },
  {
    name: 'only one column looks like personal names',
    example: 'Ref,Who,Excel,SQL\nA1,Bob Ray,4,2',
    kinds: ['candidates'],
    apply(meanings) {
      const personal = meanings.open.filter((column) => !column.concept && looksLike(column, 'names'))
      if (lacksName(meanings) && !meanings.has('id') && personal.length === 1) meanings.set(personal[0]!, 'name')
    },
  },
  {
    name: 'the first column of text holds the names',
    example: ',Excel,SQL\nAnn,4,2',
    kinds: ['candidates', 'positions', 'traits'],
    apply(meanings) {
      if (!lacksName(meanings) || meanings.has('id')) return
      const { kind, table } = meanings
      const corner: (HeaderKind | undefined)[] = table.across
        ? ['trait', 'list']
        : kind === 'positions'
          ? ['department']
          : []
      const first = table.columns.find(holdsText)
      if (!first) return
      const isFree =
        !meanings.all[first.at] && (!first.concept || (first.concept === 'other' && topicOf(first) === 'bookkeeping'))
      if (isFree || corner.includes(first.concept)) meanings.set(first, NAME_ROLE[kind])
    },
  },
  {
    name: 'a full name makes its parts needless',
    example: 'Full name,First name,Excel\nAnn Lee,Ann,4',
    kinds: ['candidates'],
    apply(meanings) {
      if (meanings.has('name'))
        for (const part of ['first-name', 'middle-name', 'last-name'] as const) meanings.change(part, 'ignore')
    },
  },
]
