import fc from 'fast-check'
import { expect, test } from 'vitest'
import { updateMatrix } from '@main/domain/fit/matrix'
import { newCandidate, newSettings, newTrait } from '@main/domain/model'
import { agreementOf } from '@main/domain/raters/agreement'
import { leniencies } from '@main/domain/raters/leniency'

const sum = (values) => values.reduce((total, one) => total + one, 0)

/** A person for each row and a rater for each column, with null for no rating. Trait 1 is positive and 2 negative. */
function inputsOf(rows, traitId = 1) {
  const ratingsIn = (row) => row.flatMap((level, at) => (level === null ? [] : [[at + 1, { [traitId]: level }]]))
  return {
    traits: [newTrait('Talk', 'positive'), newTrait('Late', 'negative')].map((one, at) => ({ ...one, id: at + 1 })),
    raters: rows[0].map((_, at) => ({ id: at + 1, name: `R${at}` })),
    candidates: rows.map((row, at) => ({
      ...newCandidate(`C${at}`),
      id: at + 1,
      ratings: Object.fromEntries(ratingsIn(row)),
    })),
    settings: { ...newSettings(''), evenRaters: true },
    ...{ positions: [], fields: [], rules: [], overrides: [] },
  }
}
const alphaOf = (rows) => agreementOf(inputsOf(rows).candidates)
const levelsOf = (inputs, traitId = 1) => updateMatrix(inputs).matrix.profiles.map(({ levels }) => levels[traitId])

const anyRatings = fc.array(fc.array(fc.option(fc.nat(5), { freq: 3 }), { minLength: 4, maxLength: 4 }), {
  minLength: 1,
})

test('alpha is what a small case comes to on paper', () => {
  // Observed: (2 + 0 + 8) / 6. Expected: the 30 ordered pairs of 1, 2, 3, 3, 5, 3 differ by 106 in squares.
  const rows = [
    [1, 2],
    [3, 3],
    [5, 3],
    [4, null],
  ]
  expect(alphaOf(rows)).toEqual({ alpha: expect.closeTo(28 / 53, 12), verdict: 'poor', units: 3 })
  expect(alphaOf([[4, 4]])).toMatchObject({ alpha: 1, verdict: 'good' })
  expect(alphaOf([[4, null]])).toMatchObject({ alpha: null, verdict: 'unknown' })
})

test('alpha equals its definition, taken pair by pair', () => {
  const squares = (values) => sum(values.flatMap((a) => values.map((b) => (a - b) ** 2)))
  fc.assert(
    fc.property(anyRatings, (rows) => {
      const units = rows.map((row) => row.filter((level) => level !== null)).filter(({ length }) => length > 1)
      const all = units.flat()
      fc.pre(new Set(all).size > 1)
      const observed = sum(units.map((unit) => squares(unit) / (unit.length - 1))) / all.length
      const expected = squares(all) / (all.length * (all.length - 1))
      expect(alphaOf(rows).alpha).toBeCloseTo(1 - observed / expected, 10)
    }),
  )
})

test('planted leniencies and true levels are recovered, whoever saw whom', () => {
  const quarters = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((count) => count / 4)
  const person = fc.record({ level: quarters(1, 4), seenBy: fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 3 }) })
  const planted = fc.array(quarters(-0.5, 0.5), { minLength: 6, maxLength: 6 })
  fc.assert(
    fc.property(planted, fc.array(person, { minLength: 1, maxLength: 12 }), (offsets, people) => {
      let groups = offsets.map((_, at) => [at])
      for (const { seenBy } of people) {
        const met = groups.filter((group) => group.some((at) => seenBy.includes(at)))
        groups = [...groups.filter((group) => !met.includes(group)), met.flat()]
      }
      // What a whole group has in common cannot be told from its people's levels.
      const shared = (at) => {
        const group = groups.find((one) => one.includes(at))
        return sum(group.map((other) => offsets[other])) / group.length
      }
      const inputs = inputsOf(
        people.map(({ level, seenBy }) => offsets.map((offset, at) => (seenBy.includes(at) ? level + offset : null))),
      )
      const found = [...leniencies(inputs).leniency.values()]
      expect(found).toEqual(offsets.map((offset, at) => expect.closeTo(offset - shared(at), 8)))
      expect(levelsOf(inputs)).toEqual(people.map(({ level, seenBy }) => expect.closeTo(level + shared(seenBy[0]), 8)))
    }),
  )
})

test('with noisy ratings it is the least-squares fit: each rater’s residuals sum to 0', () => {
  fc.assert(
    fc.property(anyRatings, (rows) => {
      const found = [...leniencies(inputsOf(rows)).leniency.values()]
      const evened = rows.map((row) => row.map((level, at) => (level === null ? null : level - found[at])))
      const meanOf = (row) => sum(row) / row.filter((level) => level !== null).length
      for (const at of found.keys())
        expect(sum(evened.map((row) => (row[at] === null ? 0 : row[at] - meanOf(row))))).toBeCloseTo(0, 7)
      expect(sum(found)).toBeCloseTo(0, 7)
    }),
  )
})

test('evening out keeps a level within 0 to 5, and leaves negative traits alone', () => {
  const rows = [
    [1, 5],
    [5, null],
    [null, 0],
  ]
  expect(levelsOf(inputsOf(rows))).toEqual([3, 5, 0])
  expect(levelsOf(inputsOf([rows[0], [2, null]]))).toEqual([3, 4])
  expect(levelsOf(inputsOf([rows[0], [2, null]], 2), 2)).toEqual([3, 2])
})
