import assert from 'node:assert/strict'
import { extractText } from 'unpdf'

/**
 * From the welcome screen to a PDF, with no file dialog. That takes the preload, the worker, SQLite and the fonts.
 *
 * @param {import('@playwright/test').Page} page
 */
export async function smokeSteps(page) {
  assert.equal(await page.evaluate(() => typeof require), 'undefined')

  await page.evaluate(() => window.rolecast.call('app.prefer', { language: 'en' }))
  await page.getByRole('button', { name: 'The classic case' }).click()
  await page.getByRole('listbox', { name: 'Staffing plan' }).getByText('Vacant').first().waitFor()
  const pdf = await page.evaluate(async () => {
    const reply = await window.rolecast.call('report.plan', {})
    if (!reply.ok) throw new Error(JSON.stringify(reply.error))
    return [...reply.value.bytes]
  })
  assert.match((await extractText(new Uint8Array(pdf), { mergePages: true })).text, /Economist/)
}
