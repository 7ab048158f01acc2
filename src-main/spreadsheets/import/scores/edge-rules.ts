import { MAX_LEVEL } from '../../../domain/model'
import { sumOf } from '../detect/sums'
import type { Edge } from './edge-evidence'
import type { EdgeMeaning } from './questions'

interface EdgeRule {
  readonly name: string
  /** A table whose last column this rule decides. It decides the last row of the same table turned on its side. */
  readonly example: string
  readonly meaning: EdgeMeaning | 'ask'
  /** The cause that a question gives. */
  readonly why?: 'summary' | 'statistic' | 'word' | 'scale' | 'corner'
  applies(edge: Edge): boolean
}

const isLevel = (number: number): boolean => Number.isInteger(number) && number >= 0 && number <= MAX_LEVEL

/** Whether all of the edge's numbers lie above the scores by this factor, or below them. */
function isOffScale({ numbers, scores }: Edge, above: number, below: number): boolean {
  if (numbers.length < 2 || scores.length < 4) return false
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)]
  // A dummy's zeros, and one large cost that forbids a whole line, are scores.
  if (low === high && low !== 1) return false
  const [least, most] = [Math.min(...scores), Math.max(...scores)]
  return (most > 0 && low > above * most) || (high > 0 && high * below < least)
}

/** The first rule that applies decides. With none, the line holds scores. */
export const EDGE_RULES: readonly EdgeRule[] = [
  {
    name: 'sums or averages with no label',
    example: ',Desk,Lab,\nAnn,4,1,5\nBob,2,7,9',
    meaning: 'ignore',
    applies: ({ label, summary }) => label === '' && summary !== undefined,
  },
  {
    name: 'a label that goes on from the others, or none',
    example: ',Job 1,Job 2,Job 3\nAnn,4,1,5\nBob,2,7,9',
    meaning: 'scores',
    applies: ({ label, inSeries }) => label === '' || inSeries,
  },
  {
    name: 'it faces quantities and has none itself, and its label or its sum agrees',
    example: ',Dock,Mill,Output\nEast,5,4,10\nWest,8,3,25\nDemand,15,15,',
    meaning: 'quantities',
    applies: (edge) => edge.facesQuantities && edge.whole && edge.corner === 'empty' && (edge.likely || edge.balanced),
  },
  {
    name: 'both edges have likely labels and an empty corner',
    example: ',Dock,Mill,Available\nEast,5,4,10\nWest,8,3,25\nRequired,15,15,',
    meaning: 'quantities',
    applies: (edge) => edge.likely && edge.facesLikely && edge.whole && edge.facesWhole && edge.corner !== 'score',
  },
  {
    name: 'sums or averages under another name',
    example: ',Desk,Lab,Both\nAnn,4,1,5\nBob,2,7,9',
    meaning: 'ask',
    why: 'summary',
    // Among small whole numbers, a short line can be the sum or mean of the others by chance.
    applies: ({ summary, numbers }) =>
      numbers.some(Boolean) &&
      ((summary === 'sum' && (numbers.length > 3 || !numbers.every(isLevel))) ||
        (summary === 'mean' && new Set(numbers).size > 1 && (numbers.length > 2 || !numbers.every(Number.isInteger)))),
  },
  {
    name: 'a label for a figure worked out from the scores',
    example: ',Desk,Lab,Best\nAnn,4,1,4\nBob,2,7,7',
    meaning: 'ask',
    why: 'statistic',
    applies: ({ statistic, others }) => statistic && others > 1,
  },
  {
    name: 'a likely label over whole numbers',
    example: ',Desk,Lab,Available\nAnn,4,1,2\nBob,2,7,1',
    meaning: 'ask',
    why: 'word',
    applies: ({ likely, whole }) => likely && whole,
  },
  {
    name: 'it faces quantities and has none itself',
    example: ',Dock,Mill,Tonnes\nEast,5,4,6\nWest,8,3,7\nDemand,15,15,',
    meaning: 'ask',
    why: 'corner',
    applies: ({ facesQuantities, whole, corner, balanced }) =>
      facesQuantities && whole && (corner === 'empty' || (corner === 'sum' && balanced)),
  },
  {
    name: 'two edges with an open corner that balance, or lie outside the scores',
    example: ',Dock,Mill,Made\nEast,5,4,6\nWest,8,3,7\nSold,9,4,',
    meaning: 'ask',
    why: 'corner',
    applies: (edge) =>
      edge.whole &&
      edge.facesWhole &&
      edge.scores.length > 3 &&
      !edge.otherGaps &&
      (edge.balanced ? edge.corner !== 'score' : edge.corner === 'empty' && isOffScale(edge, 1, 1)),
  },
  {
    name: 'whole numbers below every score that add up to one for each other line',
    example: ',Desk,Lab,Yard,Dock,Takes\nAnn,7,6,8,5,3\nBob,6,7,5,9,1',
    meaning: 'ask',
    why: 'scale',
    applies: (edge) =>
      edge.whole && edge.others > 2 && sumOf(edge.numbers) === edge.others && isOffScale(edge, Infinity, 1),
  },
  {
    name: 'whole numbers far off the scale of the scores',
    example: ',Dock,Mill,Tonnes\nEast,5,4,300\nWest,8,3,450',
    meaning: 'ask',
    why: 'scale',
    applies: (edge) => edge.whole && edge.others > 1 && isOffScale(edge, 2, 4),
  },
]

export const edgeRule = (edge: Edge | undefined): EdgeRule | undefined =>
  edge && EDGE_RULES.find((rule) => rule.applies(edge))
