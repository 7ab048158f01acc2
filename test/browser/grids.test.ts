import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'

test('at the far corner of a grid, the name stays in view and each cell stands under its header', async () => {
  const { page } = await openApp({ example: 'company', viewport: { width: 1024, height: 700 } })
  await goTo(page, 'Candidates')
  await page.getByRole('radio', { name: 'Trait grid' }).check()
  const grid = page.getByRole('grid')
  await grid.getByRole('rowheader').first().waitFor()
  await grid.evaluate((element) => element.scrollTo(element.scrollWidth, element.scrollHeight))

  const lastRow = grid.locator(`[aria-rowindex="${await grid.getAttribute('aria-rowcount')}"]`)
  const lastColumn = `[aria-colindex="${await grid.getAttribute('aria-colcount')}"]`
  await expect(lastRow.getByRole('rowheader')).toBeInViewport({ ratio: 0.9 })
  await expect(lastRow.locator(lastColumn)).toBeInViewport({ ratio: 0.9 })
  const [header, cell] = await Promise.all(
    [grid.locator(lastColumn).first(), lastRow.locator(lastColumn)].map((element) => element.boundingBox()),
  )
  expect(cell.x).toBe(header.x)
})

async function openTraitGrid(people) {
  const { page, run } = await openApp({ permissions: ['clipboard-read', 'clipboard-write'] })
  await run('workspace.create')
  await run('candidates.addMany', { names: Array.from({ length: people }, (_, at) => `Person ${at + 1}`) })
  for (const name of ['A', 'B', 'C']) await run('traits.add', { name, kind: 'positive' })
  await page.reload()
  await goTo(page, 'Candidates')
  await page.getByRole('radio', { name: 'Trait grid' }).check()
  return {
    page,
    cell: (row, column) => page.locator(`[aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`),
    shows: (...rows) =>
      expect(page.getByRole('gridcell')).toHaveText([...rows.join('')].map((level) => level.replace('.', ''))),
    clipboard: async () => (await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', ''),
    async press(keys) {
      for (const key of keys.replaceAll('Ctrl', 'ControlOrMeta').split(' ')) await page.keyboard.press(key)
    },
  }
}

test('a block of the trait grid is filled, cut, pasted and cleared, each as one step', async () => {
  const { page, cell, clipboard, press, shows } = await openTraitGrid(3)
  await cell(1, 1).click()
  await press('Shift+ArrowRight Shift+ArrowDown 3 Ctrl+Enter')
  await shows('33.', '33.', '...')

  await cell(2, 2).hover()
  await page.mouse.down()
  await cell(3, 3).hover()
  await page.mouse.up()
  await expect(page.getByRole('gridcell', { selected: true })).toHaveCount(4)
  await expectAccessible(page)
  await press('Ctrl+x')
  await shows('33.', '3..', '...')
  expect(await clipboard()).toBe('3\t\n\t\n')
  await cell(1, 1).click()
  await press('Ctrl+v')
  await shows('3..', '...', '...')

  await press('Ctrl+c')
  await expect.poll(clipboard).toBe('3\n')
  await cell(3, 1).click()
  await cell(3, 3).click({ modifiers: ['Shift'] })
  await press('Ctrl+v')
  await shows('3..', '...', '333')
  await press('Ctrl+a Delete')
  await shows('...', '...', '...')
  await press('Ctrl+z')
  await shows('3..', '...', '333')
})

test('a selection in the trait grid takes in the rows that are out of view', async () => {
  const { cell, clipboard, press } = await openTraitGrid(400)
  await cell(1, 2).click()
  await press('Ctrl+Shift+ArrowDown 2 . 5 Ctrl+Enter')
  await expect(cell(1, 2)).toHaveText('2.5')
  await press('Ctrl+a Ctrl+c')
  await expect.poll(clipboard).toBe('\t2.5\t\n'.repeat(400))
})

test('keys in the trait grid change only the cells that they would in a spreadsheet', async () => {
  const { page, cell, press, shows } = await openTraitGrid(3)
  await cell(1, 1).click()
  await press('Ctrl+a 1 Ctrl+Enter')
  await shows('111', '111', '111')
  // Correcting, cancelling and Space leave the selection's levels alone, and typing goes to its first cell.
  await press('4 Delete Backspace Backspace 2 Enter 5 Ctrl+z Space Enter Shift+ArrowRight Shift+ArrowUp 3 Enter')
  await shows('211', '111', '311')

  await page.getByRole('rowheader', { name: 'Person 2' }).click()
  await press('Delete')
  await shows('211', '...', '311')
  await page.getByRole('rowheader', { name: 'Person 1' }).click()
  await press('Ctrl+c ArrowDown Shift+ArrowDown Ctrl+v')
  await shows('211', '211', '211')
  await press('Ctrl+Home Ctrl+x 5 Enter Ctrl+End Ctrl+v')
  await shows('511', '211', '212')
})

test('the active cell stays inside the trait grid when its column is undone', async () => {
  const { cell, press, shows } = await openTraitGrid(1)
  await cell(1, 3).click()
  await press('Ctrl+z')
  await shows('..')
  await press('3 Enter')
  await shows('.3')
})
