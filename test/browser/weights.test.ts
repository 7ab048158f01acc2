import { readFileSync } from 'node:fs'
import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { startApp } from '../support/app'
import { expect, goTo, openApp } from '../support/browser'
import { weighBy } from '../support/screens'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const weights = (page) => page.getByRole('list', { name: 'Weights', exact: true }).getByRole('listitem')
const cell = (page, first, second) => page.getByRole('gridcell', { name: `${first} against ${second}:` })

async function tabTo(page, target, key = 'Tab') {
  await expect(target).toBeVisible()
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return
    await page.keyboard.press(key)
  }
  throw new Error(`The keyboard does not reach ${target}`)
}

async function press(page, target, key) {
  await tabTo(page, target, key)
  await page.keyboard.press('Enter')
}

async function openCashier(names) {
  const app = await openApp({ reducedMotion: 'reduce' })
  await app.run('workspace.create')
  const id = await app.run('positions.add', { name: 'Cashier' })
  await app.run('positions.addQualities', { id, names })
  return app
}

test('a position is weighed by keyboard alone, through questions, the table and the ranking', async () => {
  const importance = { Speed: 1, Accuracy: 3, Warmth: 2, Honesty: 3 }
  const { page } = await openCashier(Object.keys(importance))
  await press(page, page.getByRole('link', { name: 'Positions' }).first())
  await press(page, page.getByRole('grid', { name: 'Positions' }))
  await press(page, button(page, 'Weigh the traits'))

  const choices = page.locator('[aria-keyshortcuts=ArrowLeft] strong, [aria-keyshortcuts=ArrowRight] strong')
  const asks = (...names) => expect(choices).toHaveText(names)
  await asks('Accuracy', 'Speed')
  await page.keyboard.press('ArrowRight')
  await expect(weights(page).first()).toHaveText(/Speed\s*31%/)
  await expect(choices.first()).toHaveText('Warmth')
  await page.keyboard.press('Backspace')
  await asks('Accuracy', 'Speed')
  await page.keyboard.press('ArrowUp')
  await asks('Warmth', 'Speed')
  await page.keyboard.press('Backspace')
  await asks('Accuracy', 'Speed')
  await expectAccessible(page)

  for (let answered = 1; await choices.count(); answered++) {
    const [left, right] = (await choices.allTextContents()).map((name) => importance[name])
    await page.keyboard.press(left > right ? 'ArrowLeft' : left < right ? 'ArrowRight' : 'ArrowDown')
    await expect(page.getByText(`${answered} answered`)).toBeVisible()
    // The questions go on where they were left.
    if (answered === 2) await page.reload().then(() => expect(choices).toHaveCount(2))
  }
  // Row sums of 6, 6, 3 and 1, out of 16.
  await expect(weights(page)).toHaveText([/Accuracy\s*38%/, /Honesty\s*38%/, /Warmth\s*19%/, /Speed\s*6%/])

  await press(page, button(page, 'Other ways'), 'Shift+Tab')
  await expect(page.getByRole('menuitem', { name: 'Comparison table' })).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(button(page, 'Other ways')).toBeFocused()
  await tabTo(page, page.getByRole('grid'))
  await expect(cell(page, 'Speed', 'Honesty')).toHaveAccessibleName(/0, follows from your answers/)
  await page.keyboard.press('End')
  await page.keyboard.press('2')
  await expect(cell(page, 'Honesty', 'Speed')).toHaveAccessibleName(/0, your answer/)
  await press(page, button(page, 'Review them').first())
  await expect(page.getByText('answers contradict each other').first().locator('..')).toContainText(
    'Speed over Honesty',
  )
  await expectAccessible(page)
  await press(
    page,
    page.getByRole('group', { name: 'Speed or Honesty?' }).last().getByRole('button', { name: 'Honesty' }),
  )
  await expect(page.getByText('answers contradict each other')).toHaveCount(0)

  await press(page, button(page, 'Rank'), 'Shift+Tab')
  await tabTo(page, page.getByRole('group', { name: 'Accuracy' }))
  for (const key of ['ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown']) await page.keyboard.press(key)
  await expect(weights(page)).toHaveText([/Accuracy\s*44%/, /Warmth\s*25%/, /Honesty\s*25%/, /Speed\s*6%/])
  await expect(page.getByRole('group', { name: 'Honesty' })).toBeFocused()
})

test('qualities are dragged into order, and ratios take over only once one is answered', async () => {
  const { page } = await openCashier(['Speed', 'Accuracy', 'Warmth'])
  await goTo(page, 'Positions')
  await page.getByRole('row', { name: 'Cashier Not weighed' }).click()
  await button(page, 'Weights').click()
  await button(page, 'Rank').click()
  const quality = (name) => page.getByRole('group', { name })
  await quality('Warmth').dragTo(quality('Speed'), { targetPosition: { x: 60, y: 3 } })
  await expect(weights(page)).toHaveText([/Warmth\s*56%/, /Speed\s*22%/, /Accuracy\s*22%/])
  await quality('Accuracy').dragTo(quality('Warmth'))
  await expect(weights(page)).toHaveText([/Accuracy\s*44%/, /Warmth\s*44%/, /Speed\s*11%/])

  await weighBy(page, 'How much more')
  await expect(page.getByText('The plan now uses your comparisons')).toBeVisible()
  for (const [pair, offset] of [
    ['Speed or Accuracy?', '-1'],
    ['Accuracy or Warmth?', '-2'],
    ['Speed or Warmth?', '4'],
  ]) {
    await page.getByRole('slider', { name: pair }).fill(offset)
    await page.keyboard.press('Enter')
  }
  await expect(page.getByText('The answers contradict each other.')).toBeVisible()
  await expectAccessible(page)
  // Twice three times is six times.
  await page.getByRole('listitem').filter({ hasText: 'than Warmth (6×)' }).getByRole('button').click()
  await expect(page.getByText('The answers agree well.')).toBeVisible()
  await expect(weights(page)).toHaveText([/Speed\s*60%/, /Accuracy\s*30%/, /Warmth\s*10%/])
})

test('an empty screen offers templates, a bad value is explained at its field, and positions go in and out', async () => {
  const { page, saved } = await openApp()
  await page.getByRole('button', { name: 'Start empty' }).click()
  await goTo(page, 'Positions')
  await button(page, 'Start from a template').click()
  await page.getByRole('checkbox', { name: 'Recruiter' }).check()
  await button(page, 'Add 1 position').click()
  await expect(button(page, 'Remove Interviewing')).toBeVisible()
  await page.getByRole('textbox', { name: 'Seats' }).fill('0')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('textbox', { name: 'Seats' })).toHaveAccessibleDescription(/whole number from 1/)

  await button(page, 'All positions').click()
  await button(page, 'Copy from a workspace').click()
  const source = await startApp({ example: 'classic' })
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Choose a workspace file').click(),
  ])
  await chooser.setFiles({ name: 'old.rolecast', mimeType: '', buffer: readFileSync(source.session.workspace.path) })
  await button(page, 'Select all (5)').click()
  await button(page, 'Add 5 positions').click()
  await expect(page.getByRole('dialog')).toBeHidden()
  await page.getByRole('searchbox').fill('merch')
  await expect(page.getByRole('row')).toHaveText([/Position/, /Merchant/])
  await page.getByRole('button', { name: 'Export' }).click()
  const csv = await saved(() => page.getByRole('menuitem', { name: 'CSV' }).click())
  expect(String(csv)).toMatch(/Recruiter.*Interviewing.*Merchant/s)
})
