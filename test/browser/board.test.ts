import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'
import { planRow, showTable } from '../support/screens'

// A fictional shop. The plan is Ann and Bob in Sales, Cy at the till and Di, who fits it weakly, in the store.
const SHOP = `Position,Seats,Qualities
Sales,2,Selling
Till,1,Sums
Store,1,Lifting
Van,1,Driving

Name,Selling,Sums,Lifting,Driving
Ann,5,1,0,0
Bob,4,2,0,0
Cy,1,5,0,0
Di,0,0,1,0
Ed,3,1,0,0
`

test('a manager reads the plan, moves people by pointer and keyboard, compares them and pins in bulk', async () => {
  const { page } = await openApp()
  const button = (name) => page.getByRole('button', { name, exact: true })
  const card = (name) => page.getByRole('group', { name })
  await page.getByRole('button', { name: /Import/ }).click()
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Choose a file').click()])
  await chooser.setFiles({ name: 'shop.csv', mimeType: 'text/csv', buffer: Buffer.from(SHOP) })
  await button('Import').click()
  await goTo(page, 'Plan')

  const summary = page.getByRole('region', { name: 'Summary' })
  await expect(summary).toContainText('The plan fills 4 of 5 seats with an average fit of 75%')
  await expect(summary).not.toContainText('points')
  await button('1 person fits their position by less than 50%').click()
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/Di\s*20%\s*Weak fit/])
  await button('1 seat stays vacant').click()
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/Vacant/])
  await button('1 seat stays vacant').click()

  await button('Ed').hover()
  await page.mouse.down()
  await card('Sales').hover()
  await expect(page.getByRole('region', { name: 'Ed', exact: true })).toContainText(
    /60%.*Bob would lose the seat.*fall by 20/,
  )
  await expect(planRow(page, 'Sales')).toContainText(['Ann', 'Bob'])
  await page.mouse.up()
  await expect(planRow(page, 'Sales')).toContainText(['Ann', /Ed.*Pinned/])

  // Ed goes on to the till, which replaces his pin in one step.
  const preview = page.getByRole('region', { name: 'Ed', exact: true })
  await page.getByRole('listbox').focus()
  for (const key of ['ArrowDown', 'Space', 'ArrowRight', 'Escape']) await page.keyboard.press(key)
  await expect(preview).toBeHidden()
  for (const key of ['Home', 'ArrowDown', 'Space', 'ArrowRight']) await page.keyboard.press(key)
  await expect(preview).toContainText(/Pin as Till.*Cy would lose the seat/)
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await expect(planRow(page, 'Till')).toContainText(['Ed'])
  await button('Undo').click()
  await expect(planRow(page, 'Sales')).toContainText(['Ann', /Ed.*Pinned/])

  await planRow(page, 'Sales').first().click()
  await button('Compare').click()
  const chart = page.getByRole('table', { name: 'Side by side: Sales' })
  await page.getByRole('combobox', { name: 'Add someone to compare' }).fill('Cy')
  await page.getByRole('dialog').getByRole('option', { name: 'Cy' }).click()
  await expect(chart.getByRole('columnheader')).toHaveText(['Ann', 'Bob', 'Cy'])
  await expect(chart.getByRole('row', { name: 'Selling' }).getByRole('cell')).toHaveText([
    '5',
    /4\s+· short/,
    /1\s+· short/,
  ])
  await expectAccessible(page)
  await page.keyboard.press('Escape')

  await showTable(page)
  await expect(planRow(page, 'Store')).toContainText(['Weak fit'])
  await button('Exact figures').click()
  await expect(planRow(page, 'Store')).toContainText(['20.00%'])
  await page.getByRole('checkbox', { name: 'Select everyone shown' }).check()
  await page.getByRole('group', { name: '4 selected' }).getByRole('button', { name: 'Pin', exact: true }).click()
  await page.getByRole('radio', { name: 'Decisions (4)' }).check()
  await page.getByRole('checkbox', { name: 'Select all' }).check()
  await page.getByRole('checkbox', { name: 'Pinned Di' }).uncheck()
  await button('Lift 3 selected').click()
  await expect(page.getByRole('radio', { name: 'Decisions (1)' })).toBeVisible()
  await button('Undo').click()
  await expect(page.getByRole('radio', { name: 'Decisions (4)' })).toBeVisible()
})
