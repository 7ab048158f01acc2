import { anyWord, whole } from './lists'
import { anyTableWord } from './table-words'

const either = (list: 'total.word' | 'total.sum' | 'total.average'): string =>
  `(?:${anyWord(list)}|${anyTableWord(list)})`
const [TOTAL, SUM, AVERAGE] = [either('total.word'), either('total.sum'), either('total.average')]

/**
 * `Total` is a total wherever it stands. Other words depend on the place, since a job may be called Count and a
 * spreadsheet skill SUM.
 */
const TOTALS = {
  /** In place of a person's or a position's name: `Average`, `Total for Sales`, `Total: 12`, `North total`. */
  row: new RegExp(
    `^(?:${TOTAL}|${SUM}|${AVERAGE}|${anyWord('total.statistic')})` +
      `( ?[:(].*| \\d.*| ${anyWord('total.rowContinues')}( .*|:)?)?$|\\S ${anyWord('total.rowEnds')}$`,
    'u',
  ),
  /** Over a column beside the traits: `Total points`, `Rank`. */
  column: whole(TOTAL, SUM, AVERAGE, anyWord('total.statistic', 'total.column')),
  /** In place of a trait's name, where each trait has a row: `Total weight`. */
  amongTraits: whole(`(?:${TOTAL}|${anyWord('total.amongTraits')}):?`),
  /** On either edge of a score table. */
  scores: whole(TOTAL, SUM, AVERAGE),
  /** Over the sums of a comparison table, which textbooks head S or Σ. */
  comparison: whole(TOTAL, SUM, anyTableWord('total.doubtful'), 's'),
}

/** Whether a label, given in lower case, marks a row or a column of totals. */
export const isTotal = (label: string, place: keyof typeof TOTALS): boolean => TOTALS[place].test(label)
