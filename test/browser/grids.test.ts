import { test } from 'vitest'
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
