import type { Cell } from '../../grid/cells'
import { yesOrNo } from '../staffing/marks'
import type { ColumnRule } from './column-roles'
import { mentions } from './headers'
import { holdsLevels, looksLike } from './looks'

const RATINGS = ['grid', 'negative-grid', 'list', 'negative-list', 'trait'] as const

/** Yes or no under Interviewer says whether the person is one. Raters may be numbered, though. */
const isAnswer = (cell: Cell): boolean => !/^\d/.test(String(cell)) && yesOrNo(cell) !== undefined

/** These come last, as a rater matters only in a table that turned out to hold levels. */
export const RATER_RULES: readonly ColumnRule[] = [
  {
    name: 'beside levels, a rater’s column says whose they are',
    example: 'Name,Interviewer,Excel\nAnn,Pat,4',
    kinds: ['candidates'],
    apply(meanings) {
      if (!meanings.has(...RATINGS)) return
      // Beside a trait with no level, numbers under Assessor are that assessor's marks.
      const lacksLevels = meanings.has('trait') && !meanings.has('level')
      const raters = meanings.open.filter(
        (column) =>
          column.concept === 'rater' &&
          !looksLike(column, 'empty') &&
          !(holdsLevels(column) && (lacksLevels || column.sample.every(isAnswer))),
      )
      meanings.give('rater', (column) => raters.includes(column))
    },
  },
  {
    name: 'beside a rater, a comment is theirs and no note on the person',
    example: 'Name,Rater,Skill,Level,Comment\nAnn,Pat,Excel,4,Quick',
    kinds: ['candidates'],
    apply(meanings) {
      if (!meanings.has('rater') || meanings.has('comment')) return
      const column = meanings.columns.find(({ at, header }) =>
        meanings.all[at] === 'notes'
          ? meanings.has('trait') || mentions(header, 'clue.raterComment')
          : !meanings.all[at] && mentions(header, 'clue.raterComment'),
      )
      if (column) meanings.set(column, 'comment')
    },
  },
]
