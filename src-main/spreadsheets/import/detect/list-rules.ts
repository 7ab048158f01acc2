import { shareOf } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import { yesOrNo } from '../staffing/marks'
import { importanceOf } from '../staffing/weights'
import { LISTS, TRAIT_ROLE, type ColumnRule, type Meanings } from './column-roles'
import { mentions } from './headers'
import { countsUp, holdsLevels, looksLike } from './looks'
import type { Column } from './table-layout'

const BOTH = ['candidates', 'positions'] as const

const hasItems = (column: Column): boolean =>
  looksLike(column, 'json') || column.sample.some((cell) => /[;|]/.test(String(cell)))
const couldList = (column: Column): boolean => looksLike(column, 'lists', 'json', 'words', 'names')
const single = ({ kind }: Meanings): 'trait' | 'quality' => TRAIT_ROLE[kind]

/** Rules for the columns that name traits, in a list or one to a row, and for the levels and weights beside them. */
export const LIST_RULES: readonly ColumnRule[] = [
  {
    name: 'a rank beside a position’s qualities orders them',
    example: 'Position,Skill,Rank\nClerk,Excel,1',
    kinds: ['positions'],
    apply(meanings) {
      if (!meanings.has('quality') || meanings.has('weight')) return
      meanings.give('rank', (column) => mentions(column.header, 'clue.rank') && looksLike(column, 'numbers'))
    },
  },
  {
    name: 'Skill and Level come again, with no numbers',
    example: 'Name,Skill,Level,Skill,Level\nAnn,Excel,4,SQL,5',
    kinds: ['candidates'],
    apply(meanings) {
      const first = meanings.column('trait')
      for (const column of meanings.open.filter(({ header }) => header === first?.header)) {
        const next = meanings.columns[column.at + 1]
        if (next?.concept !== 'level') continue
        meanings.set(column, 'trait')
        meanings.set(next, 'level')
      }
    },
  },
  {
    name: 'of two columns of levels, a target is not the person’s own, and otherwise the user must say',
    example: 'Name,Skill,Required level,Current level\nAnn,Excel,4,2',
    kinds: ['candidates'],
    apply(meanings) {
      const [trait, level] = [meanings.column('trait'), meanings.column('level')]
      if (!trait || !level || meanings.chosen.has(level.at)) return
      const isTarget = ({ header }: Column): boolean => mentions(header, 'clue.targetLevel')
      const rivals = meanings.open.filter(
        (column) => holdsLevels(column) && (column.concept === 'level' || (!column.concept && isTarget(level))),
      )
      const own = [level, ...rivals].filter((column) => !isTarget(column))
      if (own.length === 0) return meanings.doubt([level], ['level', 'ignore'], 'import.ask.targetLevel')
      if (rivals.length === 0) return
      meanings.set(level, 'ignore')
      if (own.length === 1) meanings.set(own[0]!, 'level')
      else for (const rival of rivals) meanings.set(rival, 'ignore')
    },
  },
  {
    name: 'the header speaks of skills, over text',
    example: 'Name,current_skills\nAnn,"Excel, SQL"',
    kinds: BOTH,
    apply(meanings) {
      if (meanings.has('list', single(meanings))) return
      for (const column of meanings.open) {
        const { header, concept } = column
        if (concept || !couldList(column) || !mentions(header, 'clue.traits') || mentions(header, 'clue.notHeld'))
          continue
        // Under `Computer skills`, a few words that repeat are somebody's own levels.
        if (
          looksLike(column, 'words') &&
          meanings.open.filter((other) => !other.concept && holdsLevels(other)).length > 1
        )
          continue
        if (meanings.kind === 'positions')
          meanings.set(column, mentions(header, 'clue.mustHave') ? 'must-have-list' : 'list')
        else meanings.set(column, mentions(header, 'clue.negative') ? 'negative-list' : 'list')
      }
    },
  },
  {
    name: 'the cells name traits that are known',
    example: 'Name,Good at\nAnn,Welding',
    kinds: BOTH,
    apply(meanings) {
      const { isTrait } = meanings.known
      if (meanings.has(...LISTS, single(meanings)) || meanings.columns.some(({ header }) => isTrait(header))) return
      const naming = meanings.open.filter(
        (column) =>
          !column.concept &&
          couldList(column) &&
          !mentions(column.header, 'clue.notHeld') &&
          shareOf(column.sample, (cell) => String(cell).split(/[;,|]/, 5).some(isTrait)) > 0.6,
      )
      if (naming.length === 1) meanings.set(naming[0]!, looksLike(naming[0]!, 'words') ? single(meanings) : 'list')
    },
  },
  {
    name: 'a priority in words is a weight, and one of essential or desirable is a must-have',
    example: 'Position,Skill,Priority\nClerk,Excel,High',
    kinds: ['positions'],
    apply(meanings) {
      if (!meanings.has('quality', 'list')) return
      const saysMust = ({ sample }: Column): boolean =>
        sample.length > 0 && sample.every((cell) => /\p{L}{4}/u.test(String(cell)) && yesOrNo(cell) !== undefined)
      if (!meanings.has('must-have')) meanings.change('weight', 'must-have', saysMust)
      if (!meanings.has('quality')) return
      meanings.give('must-have', (column) => ['priority', 'kind'].includes(column.concept!) && saysMust(column))
      meanings.give('weight', ({ concept, sample }) => concept === 'priority' && sample.some(importanceOf))
    },
  },
  {
    name: 'the cells tell a list from a single trait, under either Skill or Skills',
    example: 'Name,Skill\nAnn,Excel; SQL',
    kinds: BOTH,
    apply(meanings) {
      if (!meanings.has('level', 'weight')) meanings.change(single(meanings), 'list', hasItems)
      else if (!meanings.has(single(meanings)))
        meanings.change(
          'list',
          single(meanings),
          (column) => !hasItems(column) && !looksLike(column, 'lists') && !/\d$/.test(column.header),
        )
    },
  },
  {
    name: 'the only levels beside a column of traits are theirs',
    example: 'Name,Skill,Self-assessment\nAnn,Excel,4',
    kinds: BOTH,
    apply(meanings) {
      if (!meanings.has(single(meanings)) || meanings.has('level')) return
      meanings.change('must-have', 'level', ({ sample }) => sample.some((cell) => parseNumber(cell)! > 1))
      // In French and German, Note is a mark.
      const rated = meanings.open.filter(
        (column) => (!column.concept || column.concept === 'notes') && holdsLevels(column) && !countsUp(column),
      )
      if (meanings.kind === 'candidates' && rated.length === 1) meanings.set(rated[0]!, 'level')
    },
  },
  {
    name: 'with no column of single traits, Must have is a list',
    example: 'Position,Qualities,Must have\nClerk,Excel,Typing',
    kinds: ['positions', 'candidates'],
    apply(meanings) {
      if (meanings.has(single(meanings))) return
      meanings.change(
        'must-have',
        'must-have-list',
        ({ sample }) => shareOf(sample, (cell) => yesOrNo(cell) !== undefined) < 0.5,
      )
      for (const role of ['level', 'kind', 'must-have'] as const) meanings.change(role, undefined)
    },
  },
]
