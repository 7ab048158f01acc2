import { readFileSync } from 'node:fs'
import { test } from 'vitest'
import { expect, openApp } from '../support/browser'

const drop = (page, files) =>
  page.evaluate((given) => {
    const dataTransfer = new DataTransfer()
    for (const [name, base64] of given)
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name))
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
  }, files)

test('a copied address works in a second tab, a dropped workspace opens, and the other tab says so', async () => {
  const { page, run } = await openApp({ example: 'classic' })
  const workspace = ['Spring.rolecast', readFileSync((await run('backups.places')).workspace, 'base64')]
  await expect(page).toHaveTitle(/classic case/)
  expect(page.url()).not.toContain('token')
  const second = await page.context().newPage()
  await second.goto(page.url())
  await expect(second).toHaveTitle(/classic case/)

  await drop(second, [workspace, ['people.csv', '']])
  await expect(second.getByRole('alert')).toContainText('Drop it on its own')
  await drop(second, [workspace])
  await expect(second.getByText('you are working on a copy')).toBeVisible()
  expect((await run('backups.places')).workspace).toMatch(/Spring\.rolecast$/)
  await expect(page.getByText('was closed in another tab')).toBeVisible()
  await expect(second.getByText('was closed in another tab')).toBeHidden()

  // As in another browser, which has never seen the token.
  await second.evaluate(() => localStorage.clear())
  await second.reload()
  await expect(second.getByRole('alert')).toContainText('This address is incomplete')
  await second.close()
})
