import type { Cell } from '../../grid/cells'
import { anyWord } from '../../words/lists'

const NUMERIC =
  /^(\d{1,4})([-./])(\d{1,2})\2(\d{1,4})(?:[ T,]+(\d{1,2}):(\d\d)(?::(\d\d))?(?:\.\d+)? ?([ap]m)?.{0,12})?$/i
const MONTH = `${anyWord('cell.month')}\\p{L}*\\.?`
const WORDED = new RegExp(`^(\\d{1,2}[- ]${MONTH}[- ]\\d{2,4}|${MONTH}( \\d{1,2},?)? \\d{4})( .{0,12})?$`, 'iu')
const MONTH_OR_TIME = /^((19|20)\d\d-[01]\d|\d{1,2}:\d\d(:\d\d)?( ?[ap]m)?)$/i

export const looksDated = (cell: Cell): boolean =>
  typeof cell === 'string' && [NUMERIC, WORDED, MONTH_OR_TIME].some((pattern) => pattern.test(cell))

/** A cell's moment if the day comes first, and if the month does. NaN where it cannot be read so. */
function momentsOf(cell: Cell = ''): [number, number] {
  const [, a, sign, b, c, hours = 0, minutes = 0, seconds = 0, half] = NUMERIC.exec(String(cell)) ?? []
  if (!a) {
    const moment = WORDED.test(String(cell)) || /^\d{4}(-\d\d)?$/.test(String(cell)) ? Date.parse(String(cell)) : NaN
    return [moment, moment]
  }
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  const moment = (year: string, month: string, day: string): number =>
    Number(month) > 12 || Number(day) > 31
      ? NaN
      : Date.UTC(Number(year.padStart(4, '20')), Number(month) - 1, Number(day), hour, Number(minutes), Number(seconds))
  if (a.length === 4) return [moment(a, b!, c!), moment(a, b!, c!)]
  return [moment(c!, b!, a), sign === '.' ? moment(c!, b!, a) : moment(c!, a, b!)]
}

/**
 * Compares two dates of a column: above 0 if the first is newer, and 0 if that cannot be told. Where the column does
 * not show whether 01/02 is in January, both readings must agree.
 */
export function dateOrder(sample: readonly Cell[]): (a?: Cell, b?: Cell) => number {
  const read = sample.map(momentsOf).filter((moments) => !moments.every(Number.isNaN))
  const ways = ([0, 1] as const).filter((way) => read.every((moments) => !Number.isNaN(moments[way])))
  return (a, b) => {
    const signs = new Set(ways.map((way) => Math.sign(momentsOf(a)[way] - momentsOf(b)[way]) || 0))
    return signs.size === 1 ? [...signs][0]! : 0
  }
}
