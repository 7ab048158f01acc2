import { ordinalIn } from '../staffing/wish-cells'
import { LISTS, TRAIT_ROLE, type ColumnRule, type Meanings } from './column-roles'
import { headerKindOf, looseHeaderKindOf, mentions, type HeaderKind } from './headers'
import { holdsText, looksLike } from './looks'
import type { Column, Table } from './table-layout'

const ROWS_CHECKED = 200

const isNumbered = ({ header }: Column, concept: HeaderKind): boolean =>
  /\d$/.test(header) && looseHeaderKindOf(header) === concept

/** The level, and for a position the weight, that follow a numbered column such as `Skill 2`. */
function detailsAfter({ at, header }: Column, { columns, kind }: Meanings): [Column, 'level' | 'weight'][] {
  const roles = kind === 'positions' ? (['weight', 'level'] as const) : (['level'] as const)
  const details: [Column, 'level' | 'weight'][] = []
  for (const next of columns.slice(at + 1, at + 1 + roles.length)) {
    const role = roles.find((one) => next.concept === one || isNumbered(next, one))
    if (role) details.push([next, role])
    else if (kind === 'candidates' && next.header.startsWith(`${header} `)) details.push([next, 'level'])
    else break
  }
  return details
}

/** Whether these columns share their words, though no row has one twice. Marks would repeat within a row. */
function drawFromOneList(columns: readonly Column[], { rows, start }: Table): boolean {
  const lists = rows.slice(start, start + ROWS_CHECKED).map((row) => columns.flatMap(({ at }) => row[at] || []))
  const words = columns.flatMap(({ sample }) => [...new Set(sample)])
  return new Set(words).size < words.length && lists.every((list) => new Set(list).size === list.length)
}

/** Rules for series of columns, such as `Skill 1`, `Skill 2` and so on. */
export const NUMBERED_RULES: readonly ColumnRule[] = [
  {
    name: 'numbered columns hold a trait each, and perhaps its level',
    example: 'Name,Skill 1,Level 1,Skill 2,Level 2\nAnn,Excel,4,SQL,5',
    kinds: ['candidates', 'positions'],
    apply(meanings) {
      for (const column of meanings.open.filter((one) => holdsText(one) && isNumbered(one, 'trait'))) {
        const details = detailsAfter(column, meanings)
        meanings.set(column, details.length > 0 ? TRAIT_ROLE[meanings.kind] : 'list')
        for (const [next, role] of details) meanings.set(next, role)
      }
    },
  },
  {
    name: 'numbered priorities name a position’s qualities, the weightiest first',
    example: 'Position,Priority 1,Priority 2\nClerk,Excel,Typing',
    kinds: ['positions'],
    apply(meanings) {
      if (meanings.has(...LISTS, 'quality')) return
      const columns = meanings.open.filter(
        (one) => isNumbered(one, 'priority') && (holdsText(one) || looksLike(one, 'empty')),
      )
      if (columns.length > 1 && columns.every(({ header }, at) => ordinalIn(header) === at + 1))
        for (const column of columns) meanings.set(column, 'ranked')
    },
  },
  {
    name: 'other numbered columns of words are a list',
    example: 'Name,Strength 1,Strength 2\nAnn,Tact,Calm',
    kinds: ['candidates'],
    apply(meanings) {
      const numbered = meanings.open.filter((one) => !one.concept && /\d$/.test(one.header) && holdsText(one))
      for (const [stem, columns] of Map.groupBy(numbered, ({ header }) => header.replace(/[\s#]*\d+$/, ''))) {
        const isPositive = [stem, `${stem}s`].some((header) => headerKindOf(header) === 'list')
        const role = mentions(stem, 'clue.negative') ? 'negative-list' : isPositive ? 'list' : undefined
        if (role) for (const column of columns) meanings.set(column, role)
        else if (!meanings.has(...LISTS, 'trait') && drawFromOneList(columns, meanings.table))
          meanings.doubt(columns, ['list', 'negative-list', 'ignore'])
      }
    },
  },
]
