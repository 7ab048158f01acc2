import fc from 'fast-check'
import { UNPLACED } from '@main/solver/problem'
import { exactly, problemOf, range, sum } from './support'

const ARRAYS = {
  amounts: Float64Array,
  rows: Int32Array,
  columns: Int32Array,
  groupOf: Int32Array,
  pins: Int32Array,
  homes: Int32Array,
  mustFill: Uint8Array,
  mustPlace: Uint8Array,
}
const typed = (plain) =>
  Object.fromEntries(Object.entries(plain).map(([key, value]) => [key, ARRAYS[key]?.from(value) ?? value]))

export function constrained({ cells, seats, constraints, ...rest }) {
  const { bonus, ...table } = problemOf({ cells, seats })
  return { ...table, ...typed(rest), constraints: constraints.map(typed) }
}

// The budget pays for rows 1 and 2, or for row 0 alone. It takes HiGHS to see which is better.
const budget = { kind: 'ceiling', amounts: [5, 3, 3], columns: [0], limit: 6 }
export const easy = constrained({ cells: [[9], [5], [5]], seats: [3], constraints: [budget] })
export const solved = { columnOf: Int32Array.of(-1, 0, 0), status: 'optimal', gap: 0, ended: 'finished' }

/** Tiny problems with everything mixed. Half of the ceilings are a unit from being broken or kept by some rows. */
export const cases = (score, amount) =>
  fc.tuple(fc.integer({ min: 3, max: 6 }), fc.integer({ min: 2, max: 3 })).chain(([height, width]) => {
    const [rows, columns] = [height, width].map((count) => fc.subarray(range(count), { minLength: count >> 1 }))
    const groupOf = exactly(width, fc.integer({ min: -1, max: 2 }))
    const column = fc.integer({ min: UNPLACED, max: width - 1 })
    const rarely = (value, usual) => fc.oneof({ arbitrary: fc.constant(usual), weight: 5 }, value)
    const ceiling = fc
      .tuple(exactly(height, amount), columns, fc.subarray(range(height), { minLength: 1, maxLength: 3 }), fc.nat(1))
      .map(([amounts, columns, fitting, less]) => {
        return { kind: 'ceiling', amounts, columns, limit: Math.max(0, sum(fitting.map((row) => amounts[row])) - less) }
      })
    const floor = fc.record({ kind: fc.constant('floor'), rows, columns, least: fc.nat(3) })
    const set = fc.record({ kind: fc.constantFrom('apart', 'together'), rows, groupOf })
    return fc.record({
      cells: exactly(height, exactly(width, fc.option(score, { freq: 8 }))),
      seats: exactly(width, fc.constantFrom(1, 2, 2, 3, 3, 0)),
      constraints: fc.array(fc.oneof(ceiling, ceiling, floor, set), { minLength: 1, maxLength: 5 }),
      pins: exactly(height, rarely(column, UNPLACED)),
      homes: exactly(height, column),
      mustFill: exactly(width, rarely(fc.constant(1), 0)),
      mustPlace: exactly(height, rarely(fc.constant(1), 0)),
    })
  })

/** How far a plan is over each thing that it must keep. */
function excesses({ seats, constraints }, plan) {
  const over = (used, limit) => (used > limit ? used - limit : 0)
  const count = (values, value) => values.filter((each) => each === value).length
  return [
    ...seats.map((limit, column) => over(count(plan, column), limit)),
    ...constraints.flatMap(({ kind, amounts, columns, limit, rows, groupOf }) => {
      if (kind === 'floor') return []
      if (kind === 'ceiling') {
        const used = plan.reduce((total, at, row) => total + BigInt(columns.includes(at) ? amounts[row] : 0), 0n)
        return over(used, BigInt(limit))
      }
      const taken = rows.map((row) => plan[row]).filter((at) => at !== UNPLACED)
      if (kind === 'apart')
        return range(3).map((group) =>
          over(
            count(
              taken.map((at) => groupOf[at]),
              group,
            ),
            1,
          ),
        )
      return over(new Set(taken.map((at) => (groupOf[at] < 0 ? `column ${at}` : groupOf[at]))).size, 1)
    }),
  ]
}

/** Every plan that keeps the pins and breaks nothing further than they do. */
export function everyPlan(given) {
  const { cells, seats, pins } = given
  const allowed = excesses(given, pins)
  const keeps = (plan) => excesses(given, plan).every((excess, at) => excess <= allowed[at])
  return pins.reduce(
    (plans, pin, row) => {
      const open = range(seats.length).filter((column) => pin === UNPLACED && cells[row][column] !== null)
      return plans.flatMap((plan) => [plan, ...open.map((column) => plan.with(row, column)).filter(keeps)])
    },
    [pins],
  )
}

export function judge({ cells, constraints, mustFill, mustPlace, homes }, plan) {
  const total = (gain) => sum(plan.map((column, row) => (column === UNPLACED ? 0 : Number(gain(row, column)))))
  const missing = ({ rows, columns, least }) => least - rows.filter((row) => columns.includes(plan[row])).length
  return {
    shortfall: sum(constraints.filter(({ kind }) => kind === 'floor').map((floor) => Math.max(0, missing(floor)))),
    filled: total((_, column) => mustFill[column]),
    placed: total((row) => mustPlace[row]),
    score: total((row, column) => cells[row][column]),
    stayed: total((row, column) => homes[row] === column),
  }
}

export const bestFirst = (a, b) =>
  a.shortfall - b.shortfall || b.filled - a.filled || b.placed - a.placed || b.score - a.score || b.stayed - a.stayed
