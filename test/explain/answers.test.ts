import fc from 'fast-check'
import { planFor, replan } from '@main/domain/plan/planner'
import { expect, test } from 'vitest'
import { withPairReversed } from '@main/domain/plan/alternatives'
import { backupOf, firmnessOf, isUnsure } from '@main/domain/explain/firmness'
import { withoutOverride } from '@main/domain/explain/override-cost'
import { patched, remediesFor } from '@main/domain/explain/remedies'
import { cellAt, isEligible } from '@main/domain/fit/matrix'
import { noProgress } from '@main/domain/progress'
import { anyInputs, bestAssignments, judge, planOf } from '../support/staffing'

// Each answer comes from the solver's prices. Each is compared here with trying every assignment.
const holds = (check, numRuns = 250) =>
  fc.assert(
    fc.property(anyInputs, (inputs) => {
      const plan = planOf(inputs)
      check(inputs, plan)
    }),
    { numRuns },
  )

const unpinned = (inputs, id) =>
  inputs.overrides.filter(({ kind, candidateId }) => kind !== 'pin' || candidateId !== id)
const appointedRows = (plan) => [...plan.columnOf.keys()].filter((row) => plan.columnOf[row] >= 0)
const countIn = (columnOf, column) => [...columnOf].filter((held) => held === column).length

test('for any pair, the moves lead to a best plan with that pair reversed, and the loss is the fall in the total', () =>
  holds((inputs, plan) => {
    const rate = judge(inputs)
    const today = rate([...plan.columnOf])
    for (const [row, { id: candidateId }] of inputs.candidates.entries()) {
      for (const [column, { id: positionId }] of inputs.positions.entries()) {
        const kind = plan.columnOf[row] === column ? 'rule-out' : 'pin'
        const overrides = [...unpinned(inputs, candidateId), { id: 99, kind, candidateId, positionId }]
        const best = isEligible(cellAt(plan.matrix, row, column)) ? bestAssignments({ ...inputs, overrides }) : []
        const answer = withPairReversed(plan, row, column)
        expect(answer === null).toBe(best.length === 0)
        if (!answer) continue

        const after = [...plan.columnOf]
        for (const { row, from, to } of answer.steps) {
          expect(after[row]).toBe(from)
          after[row] = to
        }
        expect(best).toContainEqual(after)
        const then = rate(after)
        const lost = (what) => today[what] - then[what]
        const { loss, lossByTerm, scoreLoss, seatsLost, mustPlaceLost } = answer
        expect([loss, lossByTerm.wish, lossByTerm.stay, scoreLoss, seatsLost, mustPlaceLost]).toEqual(
          ['total', 'wish', 'stay', 'score', 'filled', 'mustPlace'].map(lost),
        )
      }
    }
  }))

test('the backup is who enters the position in a best plan without the person', () =>
  holds((inputs, plan) => {
    for (const row of appointedRows(plan)) {
      const [column, person] = [plan.columnOf[row], inputs.candidates[row]]
      const candidates = inputs.candidates.with(row, { ...person, available: false })
      const entrants = bestAssignments({ ...inputs, candidates, overrides: unpinned(inputs, person.id) }).map((after) =>
        [...after.keys()].filter((other) => after[other] === column && plan.columnOf[other] !== column),
      )
      const backup = backupOf(plan, row)
      expect(entrants).toContainEqual(backup === null ? [] : [backup])
    }
  }))

test('the quick test for a close call agrees with the firmness', () =>
  holds((_, plan) => {
    for (const row of appointedRows(plan)) {
      expect(isUnsure(plan, row)).toBe(['tie', 'close'].includes(firmnessOf(plan, row)))
      if (plan.pins.has(row) || plan.objective.homes.size > 0) continue
      const { scoreLoss, mustFillLost, mustPlaceLost } = plan.alternatives.removing(row)
      const isBelow = (points) => plan.alternatives.losesLessThan(row, points)
      if (mustFillLost === 0 && mustPlaceLost === 0)
        expect([isBelow(scoreLoss), isBelow(scoreLoss + 1)]).toEqual([false, true])
    }
  }))

test('what a plan hands on to the next is used only while no score has changed', () =>
  holds((inputs, plan) => {
    const lossesIn = (one) =>
      appointedRows(one).map((row) => [one.alternatives.removing(row).scoreLoss, isUnsure(one, row)])
    lossesIn(plan)
    const everyone = (change) => ({ candidates: inputs.candidates.map((one) => ({ ...one, ...change(one) })) })
    for (const change of [
      everyone(({ name }) => ({ name: `${name}!` })),
      everyone(({ mustPlace }) => ({ mustPlace: !mustPlace })),
      everyone(({ levels }) => ({ levels: { ...levels, 1: 1 } })),
      { settings: { ...inputs.settings, wishPoints: 150 } },
      { positions: inputs.positions.map((one) => ({ ...one, seats: one.seats + 1 })) },
    ]) {
      const next = replan(plan, { ...inputs, ...change })
      expect(lossesIn(next)).toEqual(lossesIn(planFor(next.matrix, { appointments: next.appointments })))
    }
  }, 100))

test('an appointment is called a tie exactly when another best plan does without it', () =>
  holds((inputs, plan) => {
    const best = bestAssignments(inputs)
    for (const row of appointedRows(plan)) {
      expect(firmnessOf(plan, row) === 'tie').toBe(best.some((other) => other[row] !== plan.columnOf[row]))
    }
  }))

test('an override costs what a best plan without it would add', () =>
  holds((inputs, plan) => {
    for (const override of inputs.overrides) {
      const without = { ...inputs, overrides: inputs.overrides.filter((other) => other !== override) }
      const best = bestAssignments(without)
      const freed = withoutOverride(plan, override)
      expect(freed === null).toBe(best.some((other) => `${other}` === `${plan.columnOf}`))
      expect(best.map((other) => judge(without)(other).total - plan.total)).toContain(0 - (freed?.loss ?? 0))
    }
  }, 500))

test('each suggestion fills the vacant seat in a best plan, and fills more seats in all', () => {
  const kinds = new Set()
  holds((inputs, plan) => {
    for (const [column, { seats }] of inputs.positions.entries()) {
      if (countIn(plan.columnOf, column) === seats) continue
      for (const { patch, appointed, what } of remediesFor(plan, column, noProgress)) {
        kinds.add(what.code)
        const fills = (after) =>
          after[appointed.id - 1] === column &&
          countIn(after, column) > countIn(plan.columnOf, column) &&
          countIn(after, -1) < countIn(plan.columnOf, -1)
        expect(bestAssignments(patched(inputs, patch)).some(fills)).toBe(true)
      }
    }
  })
  expect([...kinds]).toEqual(
    expect.arrayContaining(['remedy.gain', 'remedy.mustHave', 'remedy.minimum', 'remedy.available']),
  )
})
