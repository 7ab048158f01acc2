import { MAX_LEVEL } from '../../../domain/model'
import { doubtfulTopicOf } from './facts'
import { mentions } from './headers'
import { topicOf } from './left-out'
import { largestIn, looksLike } from './looks'
import type { Column } from './table-layout'

/** Columns that could be traits, side by side, in a table that may also hold facts from a personnel file. */
interface Setting {
  readonly block: readonly Column[]
  readonly blocks: readonly (readonly Column[])[]
  readonly facts: readonly Column[]
}

interface StrayRule {
  readonly name: string
  /** A table in which this rule doubts the column Odd or Experience. */
  readonly example: string
  applies(column: Column, setting: Setting): boolean
}

const isYesNo = (column: Column): boolean => looksLike(column, 'yes-no')

/** Whether only columns of the same sort stand between this one and a fact. */
function bordersFact(column: Column, { block, facts }: Setting, alike: (other: Column) => boolean): boolean {
  const before = block.filter(({ at }) => at < column.at).every(alike) && facts.some(({ at }) => at < column.at)
  return before || (block.filter(({ at }) => at > column.at).every(alike) && facts.some(({ at }) => at > column.at))
}

/** A column of small numbers or of yes and no is asked about if any of these applies. Otherwise it is a trait. */
export const STRAY_RULES: readonly StrayRule[] = [
  {
    name: 'it stands alone among facts',
    example: 'Name,Title,Odd,Hire date\nAnn,Fitter,2,2019-04-01',
    applies: (_, { block, facts }) => block.length === 1 && facts.length > 1,
  },
  {
    name: 'facts part it from a larger grid',
    example: 'Name,Odd,Department,Excel,SQL\nAnn,2,Yard,4,5',
    applies: (_, { block, blocks }) => block.length <= 2 && blocks.some(({ length }) => length > block.length),
  },
  {
    name: 'a few yes and no are outnumbered by facts',
    example: 'Name,Title,City,Gender,Odd,Parking\nAnn,Fitter,York,female,yes,no',
    applies: (_, { block, facts }) => block.length <= 3 && block.length < facts.length && block.every(isYesNo),
  },
  {
    name: 'yes and no stand between facts and a grid of numbers',
    example: 'Name,Title,City,Odd,Excel,SQL\nAnn,Fitter,York,yes,4,5',
    applies: (column, setting) =>
      setting.facts.length > 1 &&
      isYesNo(column) &&
      !setting.block.every(isYesNo) &&
      bordersFact(column, setting, isYesNo),
  },
  {
    name: 'it answers a question of yes or no beside a grid of levels',
    example: 'Name,Excel,SQL,Odd?\nAnn,4,5,yes',
    applies: (column, { block }) => isYesNo(column) && column.header.endsWith('?') && !block.every(isYesNo),
  },
  {
    name: 'it passes the top level beside a grid of yes and no',
    example: 'Name,Odd,Driving,Lifting\nAnn,37,yes,no',
    applies: (column, { block }) =>
      largestIn(column) > MAX_LEVEL && block.length > 2 && block.every((other) => other === column || isYesNo(other)),
  },
  {
    name: 'its header also names a fact, and it stands next to facts',
    example: 'Name,Title,City,Experience,Excel,SQL\nAnn,Fitter,York,2,4,5',
    applies: (column, setting) =>
      setting.facts.length > 1 &&
      doubtfulTopicOf(column.header) !== undefined &&
      bordersFact(column, setting, ({ header }) => doubtfulTopicOf(header) !== undefined),
  },
]

/** The columns of a personnel file among those that are neither read nor rated. Comments on ratings are none. */
export const factsAmong = (columns: readonly Column[]): Column[] =>
  columns.filter((column) => {
    if (column.header === '' || column.concept === 'rowNumber' || mentions(column.header, 'clue.comment')) return false
    return topicOf(column) !== undefined || looksLike(column, 'words', 'names', 'amounts')
  })

/** Runs of rated columns with no fact between them. */
export function blocksOf(rated: readonly Column[], facts: readonly Column[]): Column[][] {
  return [...Map.groupBy(rated, (column) => facts.filter(({ at }) => at < column.at).length).values()]
}

/** `Experience` that passes the top level while the other columns keep to it is a number of years. */
export const isFactAfterAll = (column: Column, rated: readonly Column[]): boolean =>
  doubtfulTopicOf(column.header) !== undefined &&
  largestIn(column) > MAX_LEVEL &&
  rated.every((other) => other === column || largestIn(other) <= MAX_LEVEL)

/** The rule by which each rated column is in doubt. Levels in words, ticks and a form's ratings speak for themselves. */
export function straysAmong(rated: readonly Column[], facts: readonly Column[]): Map<Column, StrayRule> {
  const blocks = blocksOf(rated, facts)
  const strays = new Map<Column, StrayRule>()
  for (const block of blocks)
    for (const column of block.filter((one) => looksLike(one, 'yes-no', 'numbers'))) {
      const rule = STRAY_RULES.find(({ applies }) => applies(column, { block, blocks, facts }))
      if (rule) strays.set(column, rule)
    }
  return strays
}
