import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { pdfText } from '../support/files'

const textOf = async ({ run }, options = {}) => pdfText((await run('report.plan', options)).bytes)

test('the PDF says what the plan makes greatest, as the switches change', async () => {
  const app = await startApp({ example: 'reorganisation' })
  await app.run('settings.updateRound', { moveThreshold: null })
  expect(await textOf(app)).toMatch(
    /this one fills the most seats in the must-fill positions; among those, it seats the most people who must be placed; among those, it has the greatest score, which is total fit plus points for wishes\./,
  )
  await app.run('settings.updateRound', { wishPoints: 0 })
  expect(await textOf(app)).toContain('must be placed; among those, it has the greatest total fit.')
})

test('an approved plan keeps its moves, on paper without names and in a comparison', async () => {
  const app = await startApp({ example: 'reorganisation' })
  const figures = async () => ({
    firstChoices: (await app.run('wishes.choices')).byRank[0],
    staying: (await app.run('plan.moves')).counts.stays,
  })
  const [before, approvalId] = [await figures(), await app.run('approvals.add', { name: 'Spring' })]
  await app.run('settings.updateRound', { wishPoints: 0 })
  const after = await figures()
  expect(after.staying).not.toBe(before.staying)
  expect(await app.run('approvals.compare', { from: approvalId, to: null })).toMatchObject({ before, after })

  const text = await textOf(app, { approvalId, anonymous: true, weights: true, breakdowns: true })
  expect(text).toContain(`Staying (${before.staying})`)
  expect(text).toMatch(/Left without a post \(1\).*E102 Receptionist \(no longer exists\) Qualifies for none/)
  expect(text).not.toContain('Hale')
  // Two departments have one.
  expect(text).not.toMatch(/Supervisor(?! \((Yard|Warehouse)\))/)
})
