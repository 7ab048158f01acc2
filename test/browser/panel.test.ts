import { read, utils, write } from '@e965/xlsx'
import { unzipSync } from 'fflate'
import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'
import { planRow } from '../support/screens'

// Fictional people. Ann's 5, 4 and 1 come to less than Bob's 4.
const MARKS = {
  Pat: { 'Ann Haggling': 5, 'Bob Haggling': 4, 'Bob Sums': 2, 'Cy Sums': 5 },
  Quinn: { 'Ann Haggling': 4, 'Bob Haggling': 4, 'Bob Sums': 2, 'Cy Sums': 4 },
  Rae: { 'Ann Haggling': 1, 'Bob Haggling': 4, 'Bob Sums': 2, 'Cy Sums': 5 },
}

/** Fills a scorecard in as its rater would, from the words of its lists. */
function filledIn(bytes) {
  const book = read(bytes)
  const [rows, help] = book.SheetNames.map((name) => utils.sheet_to_json(book.Sheets[name], { header: 1 }))
  const option = (level) => help.flat().find((line) => line.startsWith(`${level} – `))
  const marks = rows.slice(1).map(([name, , rater, trait]) => [option(MARKS[rater][`${name} ${trait}`])])
  expect(marks.flat()).toEqual(Array(4).fill(expect.any(String)))
  utils.sheet_add_aoa(book.Sheets.Scorecard, marks, { origin: 'E2' })
  return [...write(book, { type: 'buffer', bookType: 'xlsx' })]
}

async function startRound() {
  const app = await openApp()
  const { page, run } = app
  await run('workspace.create', {})
  const files = {
    positions: 'Position,Qualities\nBuyer,Haggling\nClerk,Sums',
    candidates: 'Name,Wishes\nAnn,Buyer\nBob,Buyer; Clerk\nCy,Clerk',
  }
  await page.reload()
  await expect(page.getByRole('navigation').first()).toBeVisible()
  async function drop(contents) {
    await page.locator('body').evaluate((body, all) => {
      const dataTransfer = new DataTransfer()
      for (const [name, content] of all)
        dataTransfer.items.add(new File([Array.isArray(content) ? new Uint8Array(content) : content], name))
      body.dispatchEvent(new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer }))
    }, contents)
  }
  await drop(Object.entries(files).map(([kind, text]) => [`${kind}.csv`, text]))
  await page.getByRole('button', { name: 'Import', exact: true }).click()
  await expect(page.getByRole('heading', { name: 'Staffing plan' })).toBeVisible()
  return { ...app, drop }
}

test('three scorecards go out and come back, and settling a disagreement changes the plan', async () => {
  const { page, saved, drop } = await startRound()
  await expect(page.getByRole('link', { name: 'Panel' })).toHaveCount(0)

  // Alone, one key rates and moves on, and the fits follow.
  await goTo(page, 'Scorecard')
  await page.getByRole('gridcell', { name: /^Bob/ }).click()
  const keys = (trait) => page.getByRole('group', { name: trait })
  await expect(keys('Haggling').getByRole('button', { name: '0' })).toBeFocused()
  await expect(keys('Sums')).toBeVisible()
  await page.keyboard.type('31')
  await expect(page.getByRole('list', { name: 'Fit' })).toContainText(/Buyer.*choice 1.*60%.*Clerk.*choice 2.*20%/)
  await expect(page.getByText('Intermediate')).toBeVisible()
  await expectAccessible(page)
  for (const trait of ['Haggling', 'Sums']) await keys(trait).getByRole('button', { pressed: true }).click()

  await page.getByRole('link', { name: 'Rate as a panel…' }).click()
  for (const name of Object.keys(MARKS)) {
    await page.getByLabel('New rater’s name').first().fill(name)
    await page.keyboard.press('Enter')
    await expect(page.getByRole('button', { name, exact: true })).toBeVisible()
  }
  await page.getByRole('button', { name: 'Send out scorecards…' }).click()
  const books = unzipSync(await saved(() => page.getByRole('button', { name: 'Save scorecards' }).click()))
  expect(Object.keys(books)).toEqual(Object.keys(MARKS).map((name) => `Scorecard – ${name}.xlsx`))

  await drop(Object.entries(books).map(([name, bytes]) => [name, filledIn(bytes)]))
  await expect(page.getByRole('region', { name: 'What will change' })).toContainText(
    /Candidates\s*3 changed.*Raters\s*3 unchanged/,
  )
  await page.getByRole('button', { name: 'Import', exact: true }).click()
  await expect(planRow(page, 'Buyer')).toContainText('Bob')

  await goTo(page, 'Panel')
  const meeting = page.getByRole('region', { name: 'What to discuss at the meeting' })
  await expect(meeting).toContainText(
    /Ann · Haggling.*Rae 1.*Quinn 4.*Pat 5.*At 5: Ann goes to Buyer\. Bob loses the seat/,
  )
  await expect(page.getByRole('heading', { name: 'The raters often disagree' })).toBeVisible()
  await expectAccessible(page)
  await keys('Agreed level of Haggling for Ann').getByRole('button', { name: '5' }).click()
  await expect(keys('Agreed level of Haggling for Ann')).toHaveCount(0)
  await goTo(page, 'Plan')
  await expect(planRow(page, 'Buyer')).toContainText('Ann')

  await goTo(page, 'Scorecard')
  await expect(page.getByTitle('Quinn')).toBeVisible()
  await page.getByLabel('Who is rating').selectOption({ label: 'Rating as Rae' })
  await expect(keys('Haggling').getByRole('button', { pressed: true })).toHaveText('1')
  await expect(page.getByTitle('Quinn')).toHaveCount(0)
})
