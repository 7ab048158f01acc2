import { anyWord, whole } from './lists'

/**
 * `Total` is a total wherever it stands. Other words depend on the place, since a job may be called Count and a
 * spreadsheet skill SUM.
 */
const TOTALS = {
  /** In place of a person's or a position's name: `Average`, `Total for Sales`, `Total: 12`, `North total`. */
  row: new RegExp(
    `^${anyWord('total.word', 'total.sum', 'total.average', 'total.statistic')}` +
      `( ?[:(].*| \\d.*| ${anyWord('total.rowContinues')}( .*|:)?)?$|\\S ${anyWord('total.rowEnds')}$`,
    'u',
  ),
  /** Over a column beside the traits: `Total points`, `Rank`. */
  column: whole(anyWord('total.word', 'total.sum', 'total.average', 'total.statistic', 'total.column')),
  /** In place of a trait's name, where each trait has a row: `Total weight`. */
  amongTraits: whole(`${anyWord('total.word', 'total.amongTraits')}:?`),
  /** On either edge of a score table. */
  scores: whole(anyWord('total.word', 'total.sum', 'total.average')),
  /** Over the sums of a comparison table, which textbooks head S or Σ. */
  comparison: whole(anyWord('total.word', 'total.sum'), '[sσ]'),
}

/** Whether a label, given in lower case, marks a row or a column of totals. */
export const isTotal = (label: string, place: keyof typeof TOTALS): boolean => TOTALS[place].test(label)
