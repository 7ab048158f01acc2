import type { Cell } from '../../grid/cells'
import { yesOrNo } from '../staffing/marks'
import type { ColumnRule } from './column-roles'
import { mentions } from './headers'
import { holdsLevels, holdsText, looksLike } from './looks'

const RATINGS = ['grid', 'negative-grid', 'list', 'negative-list', 'trait'] as const

const isNumber = (cell: Cell): boolean => /^\d/.test(String(cell))
/** Yes or no under Interviewer says whether the person is one. Raters may be numbered, though. */
const isAnswer = (cell: Cell): boolean => !isNumber(cell) && yesOrNo(cell) !== undefined

/** It comes first, or the rater would be taken for the person. */
export const FORM_RATER_RULE: ColumnRule = {
  name: 'in a form about a candidate, Your name is the rater’s',
  example: 'Your name,Candidate,Excel\nPat,Ann,4',
  kinds: ['candidates'],
  apply(meanings) {
    const people = meanings.open.filter((column) => ['person', 'name'].includes(column.concept!) && holdsText(column))
    const own = people.find(({ header }) => mentions(header, 'clue.ownName'))
    if (people.some((column) => column !== own && mentions(column.header, 'clue.rated')))
      meanings.give('rater', (column) => column === own)
  },
}

/** These come last, as a rater matters only in a table that turned out to hold levels. */
export const RATER_RULES: readonly ColumnRule[] = [
  {
    name: 'beside a trait with no level, the marks under Assessor are its levels',
    example: 'Name,Skill,Assessor\nAnn,Excel,4',
    kinds: ['candidates'],
    apply(meanings) {
      const marks = meanings.open.filter(
        (column) => column.concept === 'rater' && holdsLevels(column) && column.sample.some(isNumber),
      )
      if (meanings.has('trait') && marks.length === 1) meanings.give('level', (column) => column === marks[0])
    },
  },
  {
    name: 'beside levels, a rater’s column says whose they are',
    example: 'Name,Interviewer,Excel\nAnn,Pat,4',
    kinds: ['candidates'],
    apply(meanings) {
      if (!meanings.has(...RATINGS)) return
      const raters = meanings.open.filter(({ concept, sample }) => concept === 'rater' && !sample.every(isAnswer))
      const best = raters.find((column) => looksLike(column, 'names', 'words')) ?? raters[0]
      meanings.give('rater', (column) => column === best)
    },
  },
  {
    name: 'beside a rater, a comment is theirs and no note on the person',
    example: 'Name,Rater,Skill,Level,Comment\nAnn,Pat,Excel,4,Quick',
    kinds: ['candidates'],
    apply(meanings) {
      if (!meanings.has('rater')) return
      const isComment = ({ header }: { header: string }): boolean => mentions(header, 'clue.raterComment')
      meanings.change('notes', 'comment', (column) => meanings.has('trait') || isComment(column))
      meanings.give('comment', isComment)
    },
  },
]
