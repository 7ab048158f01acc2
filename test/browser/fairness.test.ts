import { test } from 'vitest'
import { pdfText, pdftotext, unzip, unzipped } from '../feedback/reading'
import { expectAccessible } from '../support/accessibility'
import { expect, openApp } from '../support/browser'

const NAMES = ['Ann', 'Bea', 'Cat', 'Dot', 'Eve', 'Fred', 'Gus', 'Hal', 'Ian', 'Jon']

test.skipIf(!pdftotext || !unzip)('a manager finds what is behind a flag, and hands everyone their page', async () => {
  const { page, run, saved } = await openApp()
  await run('workspace.create')
  const id = await run('positions.add', { name: 'Packer' })
  await run('positions.addQualities', { id, names: ['Packing', 'Lifting'] })
  await run('positions.update', { id, seats: 4 })
  await run('positions.updateQuality', { id, traitId: 2, requiredLevel: 3, mustHave: true })
  await run('candidates.addMany', { names: NAMES })
  const cells = NAMES.flatMap((_, at) => [
    { candidateId: at + 1, traitId: 1, level: 1 + (at % 5) },
    { candidateId: at + 1, traitId: 2, level: at < 4 ? 2 : 3 },
  ])
  await run('candidates.setLevels', { cells })
  await page.reload()

  const check = page.getByRole('region', { name: 'Fairness check' })
  await page.getByRole('radio', { name: /How good/ }).check()
  await expect(page.locator('.checks')).toBeVisible()
  await expect(check).toHaveCount(0)
  const fieldId = await run('fields.add', { name: 'Gender', protected: true })
  await run('fields.setValue', { ids: [1, 2, 3, 4, 5], fieldId, value: 'Women' })
  await run('fields.setValue', { ids: [6, 7, 8, 9, 10], fieldId, value: 'Men' })
  await expect(check.getByRole('status')).toContainText('the group Women is eligible at less than four-fifths')
  await expect(check.getByRole('row', { name: /Women/ }).first()).toHaveText(/1 of 5.*20%.*0\.20.*0\.048.*flagged/)
  await expect(check).toContainText('from the must-have Lifting (Packer). Without it, 5 of 5 would be eligible')
  await expectAccessible(page)

  const dialog = page.getByRole('dialog')
  await page.getByRole('button', { name: 'Export PDF' }).click()
  await dialog.getByRole('checkbox', { name: 'Add the fairness check' }).check()
  const report = await saved(() => dialog.getByRole('button', { name: 'Save PDF' }).click())
  expect(pdfText(report)).toMatch(/Gender · The whole plan.*Women 1 of 5 20% 0\.20/)

  await page.getByRole('button', { name: 'More exports' }).click()
  await page.getByRole('menuitem', { name: 'Feedback for each person' }).click()
  await dialog.getByLabel('Whose pages').selectOption('Not appointed')
  await dialog.getByRole('searchbox').fill('dot')
  await expect(dialog.getByRole('article')).toContainText(/Feedback for Dot.*Lifting\s*from 2 to 3/)
  await expectAccessible(page)
  const one = await saved(() => dialog.getByRole('button', { name: 'Save this page' }).click())
  expect(pdfText(one)).toMatch(/Feedback for Dot.*Lifting from 2 to 3/)
  const all = await saved(() => dialog.getByRole('button', { name: 'Save all 6 pages as a zip' }).click())
  expect([...unzipped(all).keys()]).toEqual(['Ann', 'Bea', 'Cat', 'Dot', 'Fred', 'Gus'].map((name) => `${name}.pdf`))
})
