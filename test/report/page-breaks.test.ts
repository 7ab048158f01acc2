import { translator } from '@locales'
import { newCandidate, newPosition, newQuality, newTrait } from '@main/domain/model'
import { planReport } from '@main/report/plan-report'
import { extractText } from 'unpdf'
import { expect, test } from 'vitest'
import { planOf } from '../support/staffing'

/** The pages of a plan with a department, of one position, for each number of seats. */
async function pagesOf(...seats) {
  const plan = planOf({
    settings: { id: 1, name: 'Shop', countNegatives: true, fillFirst: false, moveThreshold: null },
    rules: [],
    traits: [{ ...newTrait('Excel', 'positive'), id: 1 }],
    positions: seats.map((count, at) => ({
      ...newPosition(`Clerk ${at}`),
      id: at + 1,
      seats: count,
      department: `Unit ${at}`,
      qualities: [newQuality(1)],
    })),
    candidates: Array.from({ length: seats.reduce((a, b) => a + b) }, (_, at) => ({
      ...newCandidate(`Person-${at}`),
      id: at + 1,
      levels: { 1: 5 },
    })),
    overrides: [],
  })
  const { bytes } = await planReport(plan, { paper: 'LETTER', date: '2026-03-04T12:00:00Z' }, translator('en'))
  return (await extractText(new Uint8Array(bytes))).text
}

test('a total never stands alone on a page, nor a department’s heading at the foot of one', async () => {
  const totalOn = new Set()
  for (let seats = 27; seats <= 32; seats++) {
    const pages = await pagesOf(seats, 1)
    const pageWith = (text) => pages.findIndex((page) => page.includes(text))
    expect([pageWith('Unit 1 ·'), pageWith('Total ·')], `${seats} seats`).toEqual(Array(2).fill(pageWith('Clerk 1 P')))
    totalOn.add(pageWith('Total ·'))
  }
  // These sizes do take the end of the table across the page break.
  expect([...totalOn]).toEqual([1, 2])
})
