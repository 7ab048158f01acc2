import { execFileSync } from 'node:child_process'
import { minWeightAssign } from 'munkres-algorithm'
import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'
import { outsideReader } from '../support/readers'
import { reorganisation } from '../support/reorganisation'

const pdftotext = outsideReader('pdftotext')

/** In points, from the workbook's facts alone. */
function scoreOf({ levels, wishes, current }, { skills, label }, { wish, stay }) {
  const rank = wishes.indexOf(label) + 1
  return skills.reduce((sum, skill) => sum + levels[skill] * 10, 0) + (rank && wish / rank) + (current === label) * stay
}

function bestScore({ people, positions }, points) {
  const seats = positions.flatMap((position) => Array(position.seats).fill(position))
  return -minWeightAssign(people.map((person) => seats.map((seat) => -scoreOf(person, seat, points)))).assignmentsWeight
}

/** The PDF's table rows under a heading such as "Moving (12)", on however many pages, as cells. */
function rowsUnder(text, title) {
  let heading
  return text.split(/[\n\f]/).flatMap((line) => {
    heading = /^\s*(Left without a post|Moving|New|Staying|Appointments)( \(\d+\))?$/.exec(line)?.[1] ?? heading
    return heading === title && /\(E\d+\)/.test(line) ? [line.trim().split(/\s{2,}/)] : []
  })
}

async function importWorkbook(firm) {
  const app = await openApp()
  const { page } = app
  const button = (name) => page.getByRole('button', { name, exact: true })
  await page.getByRole('button', { name: /Import/ }).click()
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Choose a file').click()])
  await chooser.setFiles({ name: 'Staff.xlsx', mimeType: 'application/octet-stream', buffer: firm.bytes })
  await expect(page.getByRole('region', { name: 'What will change' })).toContainText(/Candidates\s*60 new/)
  await button('Import').click()
  await expect(page.getByRole('contentinfo')).toContainText('Imported')
  async function exportedText() {
    await button('Export PDF').click()
    const input = await app.saved(() => button('Save PDF').click())
    return execFileSync(pdftotext, ['-layout', '-', '-'], { input, encoding: 'utf8' })
  }
  return { page, button, exportedText }
}

test.skipIf(!pdftotext)('60 employees go from one workbook to a PDF of moves', async () => {
  const firm = reorganisation()
  const { page, button, exportedText } = await importWorkbook(firm)

  await goTo(page, 'Candidates')
  await button('Filter by a field').click()
  await page.getByRole('menuitem', { name: 'Location' }).click()
  await page.getByRole('combobox', { name: 'Location' }).selectOption('York')
  const inYork = firm.people.filter(({ location }) => location === 'York')
  const list = page.getByRole('grid', { name: 'Candidates' })
  await expect(list).toHaveAttribute('aria-rowcount', `${inYork.length + 1}`)
  await button('Salary').click()
  await expect(list.getByRole('row').nth(1)).toContainText(
    Math.min(...inYork.map(({ salary }) => salary)).toLocaleString('en'),
  )

  // The import turned no switch on, so the plan offers both.
  await goTo(page, 'Plan')
  await button('Move fewer people?').click()
  await button('Move as few people as possible').click()
  await expect(button('Move fewer people?')).toBeHidden()
  await button('Count people’s wishes?').click()
  await page
    .locator('.dot', { hasText: /worth: 10\b/ })
    .locator('.mark')
    .click()
  await expect(page.getByLabel('Points for a first choice')).toHaveValue('10')
  await page.getByRole('radio', { name: '10 points' }).press('ArrowDown')
  await expect(page.getByLabel('Points for a first choice')).toHaveValue('20')
  await expectAccessible(page)

  await button('3 people who must be placed have no seat').click()
  const moves = page.getByRole('grid', { name: 'Moves' })
  await expect(moves.getByRole('row').nth(1)).toContainText(/Left without a post\s*Every seat open to this person/)
  await moves.getByRole('row').nth(4).click()
  await expect(page.getByRole('complementary')).toContainText('Current position:')
  const moving = await page.getByRole('button', { name: /^Moving/ }).innerText()

  const text = await exportedText()
  const [without, moved, staying] = ['Left without a post', 'Moving', 'Staying'].map((one) => rowsUnder(text, one))
  expect([without.length, moved.length + staying.length]).toEqual([3, 57])
  expect(moving).toMatch(new RegExp(`\\s${moved.length}$`))
  expect(without.map(([, , why]) => why)).toEqual(Array(3).fill(expect.stringMatching(/^Every seat open/)))

  // What is printed starts from the workbook's posts, and is a best plan by an independent solver.
  const points = { wish: 20, stay: 5 }
  let score = 0
  for (const [who, from, to = from] of [...moved, ...staying]) {
    const person = firm.people.find(({ name, id }) => who === `${name} (${id})`)
    expect(from).toBe(person.current === 'Typist' ? 'Typist (no longer exists)' : person.current)
    const position = firm.positions.find(({ label }) => label === to)
    score += scoreOf(person, position, points)
  }
  expect(score).toBe(bestScore(firm, points))
  expect(text.replace(/\s+/g, ' ')).toContain(
    'seats the most people who must be placed; among those, it has the greatest score, which is total fit plus points for wishes and for staying.',
  )
})

test.skipIf(!pdftotext)('60 employees are reorganised under a budget, and the PDF keeps to it', async () => {
  const firm = reorganisation()
  const { page, button, exportedText } = await importWorkbook(firm)
  await goTo(page, 'Plan')
  await button('Move fewer people?').click()
  await button('Move as few people as possible').click()
  await expect(button('Move fewer people?')).toBeHidden()

  await button('Options').click()
  await page.getByRole('link', { name: 'Team rules and budgets' }).click()
  await button('A budget or another total').click()
  const blank = page.getByRole('form', { name: 'New rule' })
  await blank.getByLabel('Field to add up').selectOption('Salary')
  await blank.getByLabel('Where').selectOption('in the department Office')
  await blank.getByLabel('Limit').fill('620,000')
  await page.keyboard.press('Enter')
  const budget = page.getByRole('listitem', { name: 'Salary adds up to' })
  await expect(budget).toContainText(/Shapes the plan.*Without this rule: /)

  await goTo(page, 'Plan')
  await expect(page.getByText('a full search found none better')).toBeVisible()
  const text = await exportedText()
  const placed = ['Moving', 'Staying'].flatMap((title) => rowsUnder(text, title))
  const office = firm.positions.filter(({ department }) => department === 'Office').map(({ label }) => label)
  const pay = placed
    .filter(([, from, to = from]) => office.includes(to))
    .map(([who]) => firm.people.find(({ name, id }) => who === `${name} (${id})`).salary)
  const spent = pay.reduce((sum, salary) => sum + salary)
  expect([placed.length, pay.length]).toEqual([57, 20])
  expect(spent).toBeLessThanOrEqual(620_000)
  expect(text).toContain(`${spent.toLocaleString('en')} of 620,000`)
})

test('a hiring round shows none of this until a wish or a field is entered on a person', async () => {
  const { page, run } = await openApp()
  await run('workspace.create')
  for (const name of ['Buyer', 'Clerk']) await run('positions.add', { name })
  const id = await run('candidates.add', { name: 'Ann' })
  await page.reload()
  const button = (name) => page.getByRole('button', { name, exact: true })
  const views = page.getByRole('radiogroup', { name: 'View' })
  await goTo(page, 'Plan')
  await expect(views).toHaveText(/^\s*Board\s*Table\s*How good is it\?\s*$/)

  await goTo(page, 'Candidates')
  await page.getByRole('row', { name: /Ann/ }).click()
  await expect(button('Fields')).toBeHidden()
  await page.getByText('Wishes, current position and fields').click()
  const panel = page.getByRole('complementary')
  const wish = page.getByRole('combobox', { name: 'Add a position that they want' })
  for (const name of ['Buyer', 'Clerk']) {
    await wish.fill(name)
    await panel.getByRole('option', { name }).click()
    await expect(button(`Remove ${name} from the wishes`)).toBeVisible()
  }
  await button('Move Clerk up').click()
  await expect(panel.getByRole('list', { name: 'Wishes' })).toHaveText(/1st\s*Clerk\s*2nd\s*Buyer/)
  await button('Buyer is wanted as much as the one above').click()
  await expect(panel.getByRole('list', { name: 'Wishes' })).toHaveText(/1st\s*Clerk\s*1st\s*Buyer/)
  await wish.fill('Clerk')
  await expect(panel).toContainText('Clerk is among the wishes already.')
  await wish.fill('Pilot')
  await expect(panel).toContainText('There is no position “Pilot”.')

  await button('Add a field').click()
  await page.getByLabel('New field’s name').fill('Years')
  await page.getByLabel('What it holds').selectOption('number')
  await button('Add').click()
  await button('Make it a trait').click()
  await page.getByLabel('Level 5 at').fill('10')
  await button('Set levels').click()
  await expect(page.getByRole('dialog')).toContainText('10 or more is level 5')
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click()
  const years = panel.getByRole('textbox', { name: 'Years', exact: true })
  await years.fill('many')
  await years.press('Enter')
  await expect(panel).toContainText('“many” is not a number')
  await years.fill('6')
  await years.press('Enter')
  await expect.poll(async () => Object.values((await run('candidates.get', { id })).levels)).toEqual([3])

  await goTo(page, 'Plan')
  await expect(views).toHaveText(/Table\s*Wishes/)
})
