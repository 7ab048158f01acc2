import { test } from 'vitest'
import { expect, goTo, openApp } from '../support/browser'
import { addPosition, planRow, preferQuality } from '../support/screens'

test('a manager staffs a five-person shop by typing', async () => {
  const { page } = await openApp({ permissions: ['clipboard-read', 'clipboard-write'] })
  const status = page.getByRole('contentinfo')
  await page.getByRole('button', { name: 'Start empty' }).click()
  await expect(page.getByRole('button', { name: /Step 1 of 4/ })).toBeVisible()

  // With no pause between keys, so that they arrive before the field that they are meant for.
  await page.getByRole('button', { name: 'Add positions' }).click()
  await expect(page.getByRole('textbox', { name: 'New position' })).toBeFocused()
  await page.keyboard.type('Cashier\nAccuracy; Warmth\n')
  await expect(page.getByRole('button', { name: /Step 2 of 4/ })).toBeVisible()
  await preferQuality(page, 'Accuracy', 'Warmth')
  await addPosition(page, 'Baker', 'Baking')
  await addPosition(page, 'Driver', 'Driving')
  await page.getByRole('button', { name: /Step 3 of 4/ }).click()

  await expect(page.getByRole('textbox', { name: 'New candidate’s name' })).toBeFocused()
  await page.keyboard.type('Ann\nAccuracy: 4; Warmth\n\nBob\n')
  await expect(page.getByRole('heading', { name: 'Bob' })).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('grid', { name: 'Candidates' })).toBeFocused()
  await page.getByRole('radio', { name: 'Trait grid' }).check()
  for (const name of ['Cat', 'Dan', 'Eve']) {
    await page.getByRole('textbox', { name: 'New candidate’s name' }).fill(name)
    await page.keyboard.press('Enter')
    await expect(page.getByRole('rowheader', { name })).toBeVisible()
  }
  await page.getByRole('row', { name: /^Bob/ }).getByRole('gridcell').first().click()
  await page.evaluate(() => navigator.clipboard.writeText('2\t\tx\r\n3\t3\t4\r\n1\t5\t\r\n'))
  await page.keyboard.press('ControlOrMeta+v')
  await expect(status).toContainText('Changed Bob and 2 more')
  await page.keyboard.type('47\n')
  await expect(page.getByRole('alert')).toContainText('Bob, Accuracy: “47” is not a level')

  await goTo(page, 'Plan')
  await expect(page.getByRole('alert')).toBeHidden()
  await expect(planRow(page, 'Cashier')).toContainText(/Ann.*85\.00%/)
  await expect(planRow(page, 'Baker')).toContainText(/Bob.*100\.00%/)
  await expect(planRow(page, 'Driver')).toContainText('Vacant')
  await page.getByRole('button', { name: '2 things in your data' }).click()
  await expect(page.getByRole('dialog')).toContainText(/Nobody has Driving.*Eve has no traits/)
  await page.keyboard.press('Escape')

  await page.keyboard.press('ControlOrMeta+k')
  await page.keyboard.type('eve\n')
  await page.getByRole('combobox', { name: 'Add a positive trait' }).fill('Driving: 3')
  await page.keyboard.press('Enter')
  await expect(status).toContainText('Eve goes to Driver.')

  await page.getByRole('radio', { name: 'List' }).check()
  for (const name of ['Ann', 'Bob']) await page.getByRole('checkbox', { name: `Select ${name}` }).check()
  await page.getByRole('button', { name: 'Mark unavailable' }).click()
  await goTo(page, 'Plan')
  await expect(planRow(page, 'Baker')).toContainText('Cat')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(planRow(page, 'Baker')).toContainText('Bob')
})
