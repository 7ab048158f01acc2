import { extractText, getDocumentProxy } from 'unpdf'
import { test } from 'vitest'
import { quicklyEncrypted } from '../sharing/support'
import { expectAccessible } from '../support/accessibility'
import { startApp } from '../support/app'
import { expect, openApp } from '../support/browser'

const PASSWORD = 'четыре случайных слова подряд'

/** In the page. */
function inkOnPreview() {
  const canvas = document.querySelector('canvas')
  return canvas
    .getContext('2d')
    .getImageData(0, 0, canvas.width, canvas.height)
    .data.filter((one) => one < 99).length
}

test('a manager opens a protected copy, previews its PDF, and sends both on under a password', async () => {
  const sent = await (await startApp({ example: 'classic' })).run('workspace.copy')
  const { page, saved, run } = await openApp()
  const button = (name) => page.getByRole('button', { name, exact: true })
  const password = page.getByLabel('Password', { exact: true })
  const again = page.getByLabel('The same password again')

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Open a workspace').click()])
  const buffer = Buffer.from(await quicklyEncrypted(sent.bytes, PASSWORD))
  await chooser.setFiles({ name: 'Sent.rolecast.age', mimeType: 'application/octet-stream', buffer })
  await password.fill('guess')
  await password.press('Enter')
  await expect(page.getByRole('alert')).toContainText('That is not the password of Sent.rolecast.age')
  await password.fill(PASSWORD)
  await password.press('Enter')
  await expect(page.getByText('it has no password')).toBeVisible()

  await button('Export PDF').click()
  const preview = page.getByRole('region', { name: 'Preview' })
  await page.getByLabel('Organisation').fill('Acme Ltd')
  await page.getByRole('radio', { name: 'Letter' }).check()
  await expect(preview).toContainText(/^Acme Ltd Staffing table/)
  expect(await page.evaluate(inkOnPreview)).toBeGreaterThan(10_000)
  await button('Next page').click()
  await expect(preview).toContainText('172.38')
  await page.getByLabel('Protect with a password').check()
  await password.fill(PASSWORD)
  await again.fill('другой')
  await expect(button('Save PDF')).toBeDisabled()
  await expectAccessible(page)
  await again.fill(PASSWORD)
  const bytes = await saved(() => button('Save PDF').click())
  await expect(getDocumentProxy(new Uint8Array(bytes))).rejects.toThrow(/password/i)
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { password: PASSWORD })
  expect((await extractText(pdf)).text[0]).toContain('Acme Ltd')
  expect(await run('report.settings')).toEqual({ paper: 'LETTER', organisation: 'Acme Ltd', author: '', logo: '' })

  await page.locator('.switcher').click()
  await page.getByRole('menuitem', { name: 'Save a protected copy' }).click()
  await password.fill(PASSWORD)
  await again.fill(PASSWORD)
  const copy = await saved(() => button('Save the copy').click())
  expect(copy.toString('latin1', 0, 32)).toBe('age-encryption.org/v1\n-> scrypt ')
})
