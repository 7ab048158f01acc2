import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'
import { pdfText } from '../support/files'
import { planRow, showTable } from '../support/screens'

// A fictional shop. Without rules the plan is Ann and Bob in Sales and Cy at the till, for 120,000.
const SHOP = `Position,Department,Seats,Qualities
Sales,Floor,2,Selling
Till,Office,1,Sums

Name,Selling,Sums,First aid,Salary
Ann,5,1,0,50000
Bob,4,2,0,40000
Cy,1,5,0,30000
Di,2,1,4,20000
`

test('a manager sets a budget and a first-aider rule, reads their cost, asks why not and exports the PDF', async () => {
  const { page, saved, run } = await openApp()
  await page.getByRole('button', { name: /Import/ }).click()
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a file' }).click(),
  ])
  await chooser.setFiles({ name: 'shop.csv', mimeType: 'text/csv', buffer: Buffer.from(SHOP) })
  await page.getByRole('button', { name: 'Import', exact: true }).click()
  await showTable(page)
  await expect(planRow(page, 'Sales')).toContainText(['Ann', 'Bob'])
  await expect(page.getByRole('link', { name: 'Team rules' })).toBeHidden()

  await page.getByRole('button', { name: 'Options', exact: true }).click()
  await page.getByRole('link', { name: 'Team rules and budgets' }).click()
  await page.getByRole('button', { name: 'A budget or another total' }).click()
  const blank = page.getByRole('form', { name: 'New rule' })
  await blank.getByLabel('Limit').fill('lots')
  await page.keyboard.press('Enter')
  await expect(blank.getByRole('alert')).toContainText('must be a number')
  await blank.getByLabel('Limit').fill('105,000')
  await page.keyboard.press('Enter')
  const budget = page.getByRole('listitem', { name: 'Salary adds up to' })
  await expect(budget).toContainText(/100,000 of 105,000.*Without this rule: .*40/)
  await expect(budget).toContainText('Shapes the plan')

  await page.getByRole('button', { name: 'Add a rule' }).click()
  await page.getByRole('menuitem', { name: 'At least' }).click()
  await blank.getByLabel('Trait or field').selectOption('First aid')
  await blank.getByRole('button', { name: 'Add' }).click()
  const firstAid = page.getByRole('listitem', { name: 'First aid ≥ 3' })
  await expect(firstAid).toContainText(/Not met.*Office\. .*Train or find 1 more/)
  await expectAccessible(page)
  await firstAid.getByLabel('Where').selectOption('in the department Floor')
  await expect(firstAid).toContainText(/Met.*Costs nothing.*1 of 1 needed/)
  await budget.getByRole('checkbox').uncheck()
  await expect(firstAid).toContainText(/Shapes the plan.*Without this rule: .*40/)
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(budget.getByRole('checkbox')).toBeChecked()

  await goTo(page, 'Plan')
  await expect(page.getByText('a full search found none better')).toBeVisible()
  await page.getByRole('button', { name: 'Work out backups' }).click()
  await expect(planRow(page, 'Sales').first()).toContainText(/Ann.*Bob/)
  await planRow(page, 'Sales').last().click()
  const panel = page.getByRole('complementary')
  await panel.getByRole('combobox').fill('Bob')
  await page.keyboard.press('Enter')
  // Without the rules Bob would take Di's seat, for a gain.
  await expect(panel).toContainText(
    /Why not.*fall by 20.*in place of Di would go against the rule “Salary.*Bob.*Ann\s*Sales → Not placed/,
  )

  await page.getByRole('button', { name: 'Export PDF' }).click()
  const pdf = await saved(() => page.getByRole('dialog').getByRole('button', { name: 'Save PDF' }).click())
  expect(await pdfText(pdf)).toMatch(
    /All 2 team rules are met.*full search found none better.*Salary adds up to at most.*100,000 of 105,000.*Floor: 1 of 1 needed/,
  )

  const salary = (await run('fields.list')).find(({ name }) => name === 'Salary')
  await run('fields.delete', { ids: [salary.id] })
  const notice = page.getByText('The rule “Salary adds up to at most 105,000 in the whole plan” was removed')
  await expect(notice).toBeVisible()
  await run('history.undo')
  await expect(notice).toBeHidden()
})
