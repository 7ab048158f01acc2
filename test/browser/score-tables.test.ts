import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'
import { pdfText } from '../support/files'

async function openScreen() {
  const app = await openApp({ permissions: ['clipboard-read', 'clipboard-write'] })
  await app.run('workspace.create')
  await app.page.reload()
  await goTo(app.page, 'Score tables')
  const { page } = app
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  }
  async function paste(text) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text)
    await press('ControlOrMeta+v')
  }
  return { ...app, press, paste, result: page.getByRole('status', { name: 'The result' }) }
}

test('a pasted table is solved, edited by keyboard, worked through, exported and kept', async () => {
  const { page, press, paste, result, saved, restart } = await openScreen()
  await expect(page.getByText('Already have the numbers?')).toBeVisible()
  await paste('\tDesk\tField\tLab\nAnn\t9\t8\t1\nBob\t8\t2\t3\n')
  await expect(result).toContainText('Highest total: 16')
  await expect(result).toContainText('Not filled: Lab')

  await page.getByRole('gridcell', { name: '9', exact: true }).click()
  await press('ArrowRight', 'Delete')
  await expect(result).toContainText('Highest total: 12')
  await press('ControlOrMeta+z')
  await expect(result).toContainText('Highest total: 16')

  await page.keyboard.type('good\n')
  await expect(page.getByRole('alert').filter({ hasText: 'Ann · Field: “good” is not a number' })).toBeVisible()
  await expect(page.getByRole('textbox', { name: 'Cell' })).toHaveValue('good')
  await expectAccessible(page)
  await press('Escape')

  await page.getByRole('radio', { name: 'Lowest total' }).check()
  await expect(result).toContainText('Lowest total: 3')
  await page.getByRole('button', { name: 'Show the working' }).click()
  await page.getByRole('button', { name: 'Next' }).click()
  await expect(page.getByRole('rowheader', { name: 'Dummy 1' })).toBeVisible()
  await page.getByRole('button', { name: 'Last step' }).click()
  await expect(page.getByText('the chosen cells add up to 3.')).toBeVisible()
  await expectAccessible(page)
  await press('Escape')

  await expect(page.getByRole('button', { name: 'Show the working' })).toBeFocused()
  await page.getByRole('button', { name: 'Export PDF' }).click()
  const pdf = await saved(() => page.getByRole('button', { name: 'Save PDF' }).click())
  expect(await pdfText(pdf)).toContain('Ann Lab 1 Bob Field 2 Total 3')
  await restart()
  await goTo(page, 'Score tables')
  await page.getByRole('link', { name: /2 × 3/ }).click()
  await expect(result).toContainText('Lowest total: 3')
})

test('a new table takes typing as a spreadsheet does, grows with a pasted block, and copies back out', async () => {
  const { page, press, paste, result } = await openScreen()
  await page.getByRole('button', { name: 'New table' }).click()
  await expect(page.getByRole('grid')).toBeFocused()
  await press(...'1 Tab 2 Tab 3 . 5 Enter 4 Tab 5 0 Tab 6 Enter'.split(' '))
  await expect(result).toContainText('Highest total: 53.5')
  await paste('7\t8\t9\n10\tx\t12\n')
  await expect(result).toContainText('Highest total: 69')
  await expect(result).toContainText('Not assigned: Person 1')

  await page.getByRole('button', { name: 'Add a column' }).click()
  await expect(page.getByRole('columnheader', { name: 'Position 4' })).toHaveAttribute('aria-selected', 'true')
  await page.keyboard.type('Night\n100\n')
  await expect(result).toContainText('Highest total: 169')
  await press('ControlOrMeta+a', 'ControlOrMeta+c')
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  expect(copied.split(/\r?\n/).slice(0, 2)).toEqual([
    '\tPosition 1\tPosition 2\tPosition 3\tNight\tQuantity',
    'Person 1\t1\t2\t3.5\t100\t1',
  ])
})

test('the working of a small staffing plan ends at the plan’s total', async () => {
  const { page } = await openApp({ example: 'classic' })
  await goTo(page, 'Plan')
  await page.getByRole('radio', { name: 'How good is it?' }).check()
  await page.getByRole('button', { name: 'Show the working' }).click()
  const working = page.getByRole('dialog', { name: 'The working' })
  await expect(working).toContainText('Step 1 of')
  await working.getByRole('button', { name: 'Last step' }).click()
  await expect(working).toContainText('172.38')
})

test('a doubtful last column in a paste is a question', async () => {
  const { page, run } = await openApp()
  await run('workspace.create')
  await page.reload()
  await goTo(page, 'Score tables')
  await page.getByRole('button', { name: 'Paste a table' }).click()
  await page.getByRole('dialog').getByRole('textbox').fill('\tDock\tMill\tTonnes\nEast\t5\t4\t300\nWest\t8\t3\t450')
  await page.getByRole('button', { name: 'Find the best total' }).click()
  await expect(page.getByRole('alert').filter({ hasText: 'What does the last column, “Tonnes”, hold?' })).toBeVisible()
  await page.getByRole('button', { name: 'Each row’s quantity' }).click()
  await expect(page.getByRole('grid')).toContainText('450')
  await expect(page.getByRole('grid')).not.toContainText('Tonnes')
})
