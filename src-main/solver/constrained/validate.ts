import { FORBIDDEN, SCORE_LIMIT, UNPLACED } from '../problem'
import { NO_GROUP, type ConstrainedProblem, type SearchOptions } from './problem'

const MOST = Number.MAX_SAFE_INTEGER

/** Throws a RangeError that names the first malformed part. */
export function validate(problem: ConstrainedProblem, { start, timeLimitSeconds = 0 }: SearchOptions = {}): void {
  const { rows, columns, scores } = problem
  const checked = new Map<unknown, string>()
  const list = (
    name: string,
    values: ArrayLike<number> | undefined,
    length: number,
    least: number,
    most: number,
  ): void => {
    const demand = `${length} whole numbers from ${least} to ${most}`
    if (!values || checked.get(values) === demand) return
    let sound = values.length === length
    for (let at = 0; sound && at < length; at++) {
      sound = Number.isInteger(values[at]) && values[at]! >= least && values[at]! <= most
    }
    if (!sound) throw new RangeError(`${name} must be ${demand}`)
    checked.set(values, demand)
  }
  const distinct = new Set<Int32Array>()
  const indices = (name: string, values: Int32Array, count: number): void => {
    list(name, values, values.length, 0, count - 1)
    if (!distinct.has(values) && new Set(values).size < values.length) throw new RangeError(`${name} has a repeat`)
    distinct.add(values)
  }

  if (!(timeLimitSeconds >= 0)) throw new RangeError('timeLimitSeconds must be 0 or more')
  if (
    scores.length !== rows * columns ||
    scores.some((score) => score !== FORBIDDEN && Math.abs(score) > SCORE_LIMIT)
  ) {
    throw new RangeError(`scores must be ${rows * columns} numbers, each FORBIDDEN or within ${SCORE_LIMIT}`)
  }
  list('seats', problem.seats, columns, 0, MOST)
  list('mustFill', problem.mustFill, columns, 0, 1)
  list('mustPlace', problem.mustPlace, rows, 0, 1)
  list('pins', problem.pins, rows, UNPLACED, columns - 1)
  list('homes', problem.homes, rows, UNPLACED, columns - 1)
  list('start', start, rows, UNPLACED, columns - 1)
  problem.constraints.forEach((constraint, at) => {
    const name = `constraints[${at}]`
    if ('rows' in constraint) indices(`${name}.rows`, constraint.rows, rows)
    if ('columns' in constraint) indices(`${name}.columns`, constraint.columns, columns)
    if ('groupOf' in constraint) list(`${name}.groupOf`, constraint.groupOf, columns, NO_GROUP, MOST)
    if ('amounts' in constraint) list(`${name}.amounts`, constraint.amounts, rows, 0, MOST)
    if ('limit' in constraint) list(`${name}.limit`, [constraint.limit], 1, 0, MOST)
    if ('least' in constraint) list(`${name}.least`, [constraint.least], 1, 0, 2 ** 31)
  })
}
