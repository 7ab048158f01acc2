import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cellAt, isAppointable } from '@main/domain/fit/matrix'
import { bottlenecks } from '@main/domain/plan/bottleneck'
import { scoreByTerm } from '@main/domain/plan/objective'
import { replan } from '@main/domain/plan/planner'
import { staffingTable } from '@main/domain/plan/staffing-table'
import { whyLeftOut } from '@main/domain/plan/transfers'
import { allAssignments, anyInputs, bestAssignments, judge, planOf } from '../support/staffing'

const holds = (check) => fc.assert(fc.property(anyInputs, check), { numRuns: 400 })
const countIn = (columnOf, column) => [...columnOf].filter((held) => held === column).length

test('the plan is one of the best that brute force finds', () =>
  holds((inputs) => {
    const plan = planOf(inputs)
    expect(bestAssignments(inputs)).toContainEqual([...plan.columnOf])
    const { total, wish, stay } = judge(inputs)([...plan.columnOf])
    expect([plan.total, scoreByTerm(plan)]).toEqual([total, { fit: total, wish, stay }])
  }))

test('an appointment is a tie exactly when another best plan does without it', () =>
  holds((inputs) => {
    const best = bestAssignments(inputs)
    const { positions, tied } = staffingTable(planOf(inputs))
    for (const { column, appointments } of positions) {
      for (const { row } of appointments) expect(tied.has(row)).toBe(best.some((other) => other[row] !== column))
    }
  }))

test('each vacancy has the reason that the model defines', () =>
  holds((inputs) => {
    const plan = planOf(inputs)
    const all = allAssignments(inputs)
    for (const { column, vacancy, position, appointments } of staffingTable(plan).positions) {
      expect(vacancy?.seats ?? 0).toBe(position.seats - appointments.length)
      if (!vacancy) continue
      const anyone = inputs.candidates.some((_, row) => isAppointable(cellAt(plan.matrix, row, column)))
      const fillable = all.some((other) =>
        inputs.positions.every((_, at) => countIn(other, at) >= countIn(plan.columnOf, at) + Number(at === column)),
      )
      expect(vacancy.reason).toBe(!anyone ? 'no-eligible-candidate' : fillable ? 'trade-off' : 'too-few-candidates')
    }
  }))

test('a bottleneck counts everyone who is eligible for its positions, and they are fewer than its seats', () =>
  holds((inputs) => {
    const plan = planOf(inputs)
    for (const { column, vacancy } of staffingTable(plan).positions) {
      if (vacancy?.reason !== 'too-few-candidates') continue
      const { columns, seats, people } = bottlenecks(plan)(column)
      const eligible = inputs.candidates.filter(
        (_, row) => !plan.pins.has(row) && columns.some((one) => isAppointable(cellAt(plan.matrix, row, one))),
      )
      expect(people).toBe(eligible.length)
      expect(people).toBeLessThan(seats)
    }
  }))

test('the order of entry does not decide ties', () =>
  holds((inputs) => {
    const reversed = { ...inputs, candidates: inputs.candidates.toReversed(), positions: inputs.positions.toReversed() }
    expect(planOf(reversed).appointments).toEqual(planOf(inputs).appointments)
  }))

test('a plan repaired from one for any other inputs is one of the best', () =>
  fc.assert(
    fc.property(
      anyInputs,
      anyInputs,
      fc.subarray(['candidates', 'positions', 'settings', 'lastApproval']),
      (first, other, taken) => {
        // Records that stay are the very same objects, as after an edit, so that what is kept for them is tested.
        const mixed = (kind) =>
          first[kind].map((record, at) => (taken.includes(kind) && at % 2 && other[kind][at]) || record)
        const known = (id) => typeof id !== 'number' || id <= first.positions.length
        const withinFirst = (one) =>
          [...one.wishes.flat(), one.currentPosition].every(known) ? one : { ...one, wishes: [], currentPosition: null }
        const second = {
          ...first,
          ...(taken.includes('settings') && { settings: other.settings }),
          ...(taken.includes('lastApproval') && { lastApproval: other.lastApproval }),
          candidates: mixed('candidates')
            .slice(taken.length % 2)
            .map(withinFirst),
          positions: mixed('positions'),
          overrides: [],
        }
        const there = replan(planOf(first), second)
        expect(bestAssignments(second)).toContainEqual([...there.columnOf])
        expect(bestAssignments(first)).toContainEqual([...replan(there, first).columnOf])
      },
    ),
    { numRuns: 300 },
  ))

test('an edit that leaves the plan optimal moves nobody', () =>
  holds((inputs) => {
    const plan = planOf(inputs)
    const candidates = inputs.candidates.map((one, at) => ({
      ...one,
      name: `Renamed ${at}`,
      levels: at ? one.levels : { 1: 3 },
    }))
    const edited = { ...inputs, candidates }
    const best = bestAssignments(edited)
    const after = [...replan(plan, edited).columnOf]
    expect(best).toContainEqual(after)
    if (best.some((other) => `${other}` === `${plan.columnOf}`)) expect(after).toEqual([...plan.columnOf])
  }))

test('each must-place person left out gets a reason that is true', () => {
  const codes = new Set()
  holds((inputs) => {
    const [plan, rate] = [planOf(inputs), judge(inputs)]
    inputs.candidates.forEach(({ mustPlace }, row) => {
      const why = whyLeftOut(plan, row)
      expect(why !== null).toBe(mustPlace && plan.columnOf[row] < 0)
      if (!why) return
      codes.add(why.code)
      const seated = allAssignments(inputs).filter((other) => other[row] >= 0)
      expect(seated.length > 0).toBe(why.code.startsWith('leftOut.taken'))
      for (const other of seated) expect(rate(other).mustPlace).toBeLessThanOrEqual(rate([...plan.columnOf]).mustPlace)
    })
  })
  expect([...codes]).toEqual(expect.arrayContaining(['leftOut.unavailable', 'leftOut.notEligible', 'leftOut.taken']))
})
