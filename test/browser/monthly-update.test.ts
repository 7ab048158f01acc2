import { test } from 'vitest'
import { expect, goTo, openApp } from '../support/browser'
import { pdfText } from '../support/files'
import { planRow, showTable } from '../support/screens'

const POSITIONS = 'Position,Qualities\nSales,Talk\nStock,Order\nTill,Sums'
const CANDIDATES = 'Name,Talk,Order,Sums\nAnn,5,4,\nBob,4,1,\nCat,2,,3\nDan,,,4'
const file = (name, text) => ({ name, bytes: { $bytes: Buffer.from(text).toString('base64') } })

test('a manager asks why not, pins, approves, changes two people’s traits and compares', async () => {
  const { page, run, saved } = await openApp()
  await run('workspace.create')
  await run('import.files', { positions: file('p.csv', POSITIONS), candidates: file('c.csv', CANDIDATES) })
  await page.reload()
  const button = (name) => page.getByRole('button', { name, exact: true })
  const [panel, status] = [page.getByRole('complementary'), page.getByRole('contentinfo')]

  // Ann fits Sales best, but she is needed in Stock: 100 + 20 is 40 less than 80 + 80.
  await planRow(page, 'Sales').click()
  await expect(panel).toContainText('If this person declines, Cat takes the seat.')
  await panel.getByRole('combobox', { name: 'Ask about anyone' }).fill('ann')
  await panel.getByRole('option', { name: 'Ann' }).click()
  await expect(panel).toContainText(/With this appointment:\s*The total would fall by 40\.00 points\./)
  await expect(panel.getByRole('listitem').filter({ hasText: 'Bob' })).toContainText('Sales → Stock')

  await planRow(page, 'Till').click()
  await panel.getByRole('button', { name: 'Cat', exact: true }).click()
  await expect(panel.getByRole('heading', { name: 'Cat' })).toBeVisible()
  await button('Pin').click()
  await page.getByLabel('Reason').fill('Promised in March')
  await page.keyboard.press('Enter')
  await expect(panel).toContainText('Costs the plan 20.00 points.')
  await expect(planRow(page, 'Till')).toContainText(/Cat.*Pinned/)

  await button('Edit traits').click()
  await expect(page.getByRole('heading', { name: 'Candidates' })).toBeVisible()
  await page.goBack()
  await expect(panel).toContainText('Pinned by you')

  await button('Approve…').click()
  await page.getByRole('dialog').getByLabel('Name').fill('November')
  await page.keyboard.press('Enter')
  await expect(status).toContainText('Approved “November”')

  // A month later Dan has learnt to sell, and Bob has slipped.
  await goTo(page, 'Candidates')
  await page.getByRole('radio', { name: 'Trait grid' }).check()
  // Sorted by Talk. Rows stay put while levels are typed, though Dan would now rise above Bob.
  await page.getByRole('button', { name: 'Talk' }).click()
  await page.getByRole('row', { name: /^Bob/ }).getByRole('gridcell').first().click()
  await page.keyboard.type('3\n')
  await expect(status).toContainText('Changed Bob')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.type('4\n')
  await expect(status).toContainText('Bob is no longer placed. Dan goes to Sales.')
  await expect(page.getByRole('row', { name: /^Dan/ }).getByRole('gridcell').first()).toHaveText('4')
  await expect(page.getByRole('rowheader')).toHaveText(['Ann', 'Bob', 'Cat', 'Dan'])

  await goTo(page, 'History')
  const main = page.getByRole('main')
  await expect(main).toContainText('220.00 → 220.00')
  await expect(main.getByRole('row', { name: 'Dan Not placed Sales' })).toBeVisible()
  await expect(main.getByRole('row', { name: 'Bob Talk: 4 → 3' })).toBeVisible()
  await expect(main.getByRole('row', { name: 'Dan Talk: not rated → 4' })).toBeVisible()
  await button('Export November as it was').click()
  const text = await pdfText(await saved(() => button('Save PDF').click()))
  expect(text).toMatch(/Sales .*Bob .*80\.00%.*Promised in March/)

  // The move gains 20 points, which is not enough when the manager asks for more than 25.
  await goTo(page, 'Plan')
  await button('Options').click()
  await page.getByLabel('Move as few people as possible').click()
  await page.getByLabel('Points for each person who stays').fill('25')
  await page.keyboard.press('Enter')
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click()
  await showTable(page)
  await expect(planRow(page, 'Sales')).toContainText(/Bob.*Kept in place/)
})
