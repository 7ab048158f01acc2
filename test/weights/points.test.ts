import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { circlesIn, separateCircles } from '@main/domain/weights/circles'
import { pointsTable, pointsWeights } from '@main/domain/weights/points'
import { questionsFor } from '@main/domain/weights/questions'
import { answersForTiers, bridgesOver, tiersOf } from '@main/domain/weights/ranking'

// A simulated manager is a list of how much each quality matters. Equal numbers are ties.
const managers = (minLength, maxLength = minLength) =>
  fc.oneof(...[2, 5, 1000].map((max) => fc.array(fc.integer({ min: 0, max }), { minLength, maxLength, size: 'max' })))
const pointsBy = (manager, a, b) => 1 + Math.sign(manager[a] - manager[b])
const fullTableWeights = (manager) =>
  manager.map((_, a) => manager.reduce((sum, _, b) => sum + pointsBy(manager, a, b), 0) / manager.length ** 2)
const said = (first, second, value) => ({ first, second, value })

function interview(count, reply, given = [], skipped = []) {
  const answers = [...given]
  for (let pair; (pair = questionsFor(count, answers, skipped).next);) {
    expect(pointsTable(count, answers)[pair.first][pair.second].source).toBe('open')
    answers.push({ ...pair, value: reply(pair, answers) })
  }
  return answers
}
const ask = (manager, ...rest) =>
  interview(manager.length, ({ first, second }) => pointsBy(manager, first, second), ...rest)

const anyAnswers = (count) =>
  fc.uniqueArray(
    fc
      .record({ first: fc.nat(count - 1), second: fc.nat(count - 1), value: fc.nat(2) })
      .filter(({ first, second }) => first !== second),
    { selector: ({ first, second }) => [first, second].sort().join(), size: 'max', maxLength: 12 },
  )

describe('the table', () => {
  test('a weight is the row sum over n²', () => {
    expect(pointsWeights(3, [said(0, 1, 2), said(0, 2, 2), said(1, 2, 1)])).toEqual([5 / 9, 2 / 9, 2 / 9])
  })

  test('chains imply a pair, an unconnected pair is equal, and an answer overrides a chain', () => {
    const chain = [said(0, 1, 2), said(2, 1, 0)]
    expect(pointsTable(4, chain)[0]).toEqual([
      { value: 1, source: 'diagonal' },
      { value: 2, source: 'answered' },
      { value: 2, source: 'implied' },
      { value: 1, source: 'open' },
    ])
    expect(pointsTable(3, [...chain, said(0, 2, 0)])[0].map(({ value }) => value)).toEqual([1, 2, 0])
  })

  test('the weights add up to 1 whatever is answered', () => {
    fc.assert(
      fc.property(anyAnswers(7), (answers) => {
        expect(pointsWeights(7, answers).reduce((a, b) => a + b)).toBeCloseTo(1, 12)
      }),
    )
  })
})

describe('questions', () => {
  test('15 qualities take at most 45 questions and give the weights of the full table', () => {
    fc.assert(
      fc.property(managers(15), (manager) => {
        const answers = ask(manager)
        expect(answers.length).toBeLessThanOrEqual(45)
        expect(pointsWeights(15, answers)).toEqual(fullTableWeights(manager))
      }),
    )
  })

  test('a quality added anywhere in a list of up to 15 takes at most 4 more', () => {
    fc.assert(
      fc.property(fc.oneof(managers(16), managers(2, 16)), fc.nat(), (manager, seed) => {
        const added = seed % manager.length
        const shift = (at) => at + Number(at >= added)
        const before = ask(manager.toSpliced(added, 1)).map((one) =>
          said(shift(one.first), shift(one.second), one.value),
        )
        const after = ask(manager, before)
        expect(after.length - before.length).toBeLessThanOrEqual(4)
        expect(pointsWeights(manager.length, after)).toEqual(fullTableWeights(manager))
      }),
    )
  })

  test('a manager who always gives the least helpful answer is asked exactly 45, as announced, and then 4', () => {
    const unhelpful = (count) => (pair, answers) => {
      const left = (value) => questionsFor(count, [...answers, { ...pair, value }]).remaining
      return [0, 1, 2].toSorted((a, b) => left(b) - left(a))[0]
    }
    expect(questionsFor(15, []).remaining).toBe(45)
    const answers = interview(15, unhelpful(15))
    expect(answers).toHaveLength(45)
    expect(interview(16, unhelpful(16), answers)).toHaveLength(49)
  })

  test('no run of answers for 6 qualities is longer than 11, and each of the 4,683 rankings has its own run', () => {
    const runs = (answers) => {
      const { next } = questionsFor(6, answers)
      return next ? [0, 1, 2].flatMap((value) => runs([...answers, { ...next, value }])) : [answers.length]
    }
    const lengths = runs([])
    expect([lengths.length, Math.max(...lengths)]).toEqual([4683, 1 + 2 + 2 + 3 + 3])
  })

  test('from any answers, and with any pairs skipped, only skipped pairs stay open', () => {
    fc.assert(
      fc.property(anyAnswers(7), anyAnswers(7), managers(7), (given, skipped, manager) => {
        const answers = ask(manager, given, skipped)
        const isSkipped = (a, b) =>
          skipped.some(({ first, second }) => first + second === a + b && first * second === a * b)
        expect(answers.slice(given.length).some(({ first, second }) => isSkipped(first, second))).toBe(false)
        const open = pointsTable(7, answers).flatMap((row, a) =>
          row.flatMap(({ source }, b) => (source === 'open' ? [[a, b]] : [])),
        )
        expect(open.filter(([a, b]) => !isSkipped(a, b))).toEqual([])
        expect(questionsFor(7, answers).remaining > 0).toBe(open.length > 0)
      }),
    )
  })
})

describe('circles', () => {
  test('a circle may run through a tie, and ties alone make none', () => {
    expect(circlesIn(3, [said(1, 2, 1), said(0, 2, 0), said(0, 1, 2)])).toEqual([
      [said(0, 1, 2), said(1, 2, 1), said(2, 0, 2)],
    ])
    expect(circlesIn(3, [said(0, 1, 1), said(1, 2, 1), said(2, 0, 1)])).toEqual([])
  })

  test('one slip that closes two circles is shown once', () => {
    const answers = [said(0, 1, 2), said(1, 3, 2), said(0, 2, 2), said(2, 3, 2), said(3, 0, 2)]
    expect([circlesIn(4, answers).length, separateCircles(4, answers).length]).toEqual([2, 1])
  })

  test('there is a circle exactly when no ranking fits the answers, and it is made of them', () => {
    const rankings = Array.from({ length: 4 ** 4 }, (_, code) => [0, 2, 4, 6].map((shift) => (code >> shift) & 3))
    fc.assert(
      fc.property(
        anyAnswers(4).map((all) => all.slice(0, 6)),
        (answers) => {
          const fits = rankings.some((one) =>
            answers.every(({ first, second, value }) => pointsBy(one, first, second) === value),
          )
          const circles = circlesIn(4, answers)
          expect(circles.length === 0).toBe(fits)
          const either = answers.flatMap((one) => [one, said(one.second, one.first, 2 - one.value)])
          for (const circle of circles) {
            expect(either).toEqual(expect.arrayContaining(circle))
            expect(circle.map(({ second }) => second)).toEqual(
              [...circle.slice(1), circle[0]].map(({ first }) => first),
            )
          }
        },
      ),
    )
  })
})

describe('ranking', () => {
  test('an order gives the weights of its full table, reads back the same, and keeps the answers that agree', () => {
    fc.assert(
      fc.property(managers(7), anyAnswers(7), (manager, old) => {
        const levels = [...new Set(manager)].sort((a, b) => b - a)
        const tiers = levels.map((level) => [...manager.keys()].filter((at) => manager[at] === level))
        const answers = answersForTiers(tiers, old)
        expect(pointsWeights(7, answers)).toEqual(fullTableWeights(manager))
        expect(tiersOf(7, answers)).toEqual(tiers)
        const agreeing = old.filter(({ first, second, value }) => pointsBy(manager, first, second) === value)
        expect(answers).toEqual(expect.arrayContaining(agreeing))
      }),
    )
  })

  test('after qualities leave, the rest keep their order and nothing is asked again', () => {
    fc.assert(
      fc.property(managers(9), fc.subarray([0, 1, 2, 3, 4, 5, 6, 7, 8]), (manager, staying) => {
        const answers = ask(manager)
        const left = [...answers, ...bridgesOver(9, answers, (at) => staying.includes(at))]
          .map(({ first, second, value }) => said(staying.indexOf(first), staying.indexOf(second), value))
          .filter(({ first, second }) => first >= 0 && second >= 0)
        expect(questionsFor(staying.length, left).next).toBeNull()
        expect(pointsWeights(staying.length, left)).toEqual(fullTableWeights(staying.map((at) => manager[at])))
      }),
    )
  })

  test('a circle that loses a quality does not turn into a tie', () => {
    const circle = [said(0, 1, 2), said(1, 2, 2), said(2, 3, 2), said(3, 0, 2)]
    expect(bridgesOver(4, circle, (at) => at % 2 === 0)).toEqual([])
  })
})
