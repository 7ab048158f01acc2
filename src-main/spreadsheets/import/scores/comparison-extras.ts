import type { Cell } from '../../grid/cells'
import { anyWord, whole } from '../../words/lists'
import { anyTableWord } from '../../words/table-words'
import { isTotal } from '../../words/totals'
import { areShares } from '../detect/sums'
import { numberIn } from './comparison-cells'

const DERIVED = whole(anyWord('scores.weights'), anyTableWord('comparison.derived'))

/** A row or column of a comparison table whose label is on one edge only. */
export interface Extra {
  /** In lower case, without brackets or a closing colon. */
  readonly label: string
  /** Its cell for each quality, and the sum of that quality's answers. */
  readonly cells: readonly Cell[]
  readonly sums: readonly number[]
  /** It comes after all qualities, with a blank line or another extra between. */
  readonly apart: boolean
}

interface ExtraRule {
  readonly name: string
  /** A table of A and B with a last row that this rule leaves out. */
  readonly example: string
  applies(extra: Extra): boolean
}

const numbersOf = ({ cells }: Extra): number[] => cells.flatMap((cell) => numberIn(cell) ?? [])

/** A line that fits none may be a quality whose row or column was forgotten, so the table is refused. */
export const EXTRA_RULES: readonly ExtraRule[] = [
  {
    name: 'labelled as a total or as a step towards the weights',
    example: ',A,B\nA,1,2\nB,1/2,1\nCR,0',
    applies: ({ label }) => isTotal(label, 'comparison') || isTotal(label, 'column') || DERIVED.test(label),
  },
  {
    name: 'the sums of the answers',
    example: ',A,B\nA,1,2\nB,1/2,1\n,1.5,3',
    applies: ({ cells, sums }) =>
      cells.length > 1 && cells.every((cell, at) => Math.abs(numberIn(cell)! - sums[at]!) <= 0.02 * sums[at]!),
  },
  {
    name: 'shares of a whole, as weights are',
    example: ',A,B\nA,1,2\nB,1/2,1\nResult,0.67,0.33',
    // Fractions such as 1/2 and 1/2 are answers.
    applies: (extra) => areShares(numbersOf(extra)) && !extra.cells.some((cell) => String(cell).includes('/')),
  },
  {
    name: 'text where the answers would be',
    example: ',A,B\nA,1,2\nB,1/2,1\nMeaning,Few errors,Short queues',
    applies: (extra) => numbersOf(extra).length === 0 && extra.cells.some((cell) => /\p{L}{2}/u.test(String(cell))),
  },
  {
    name: 'a sentence with no answers',
    example: ',A,B\nA,1,2\nB,1/2,1\nFilled in by the panel',
    applies: ({ label, cells }) => cells.every((cell) => cell === '') && /^(\S+\s+){3}\S|[:=]|^\*|^$/.test(label),
  },
  {
    name: 'set apart from the table, and not a full line of answers',
    example: ',A,B\nA,1,2\nB,1/2,1\n\nPanel size,4',
    applies: (extra) =>
      extra.apart &&
      (extra.label === '' ||
        numbersOf(extra).length < extra.cells.length ||
        numbersOf(extra).some(
          (one) => one > 9 || ![one, 1 / one].some((value) => Math.abs(value - Math.round(value)) < 0.04),
        )),
  },
]

export const extraRule = (extra: Extra): ExtraRule | undefined => EXTRA_RULES.find((rule) => rule.applies(extra))
