import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'
import { classicFiles, rolecast } from '../support/cli'
import { pdfText } from '../support/files'
import { filesUnder } from '../storage/support'

async function choose(page, item) {
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^Rolecast/ })
    .click()
  await page.getByRole('menuitem', { name: item }).click()
}

test('a manager backs up, restores, hears of trouble with the file and recovers it', async () => {
  const { page, home, run, saved } = await openApp({ example: 'classic' })
  const dialog = page.getByRole('dialog')
  const candidates = page.getByRole('navigation').getByRole('link', { name: 'Candidates' })
  const { workspace: path } = await run('backups.places')

  await choose(page, 'Rename workspace')
  await dialog.getByRole('textbox').fill('Spring round')
  await page.keyboard.press('Enter')
  await expect(page).toHaveTitle('Spring round – Rolecast')
  expect((await saved(() => choose(page, 'Save a copy'))).includes('Spring round')).toBe(true)

  await choose(page, 'Backups')
  await dialog.getByRole('button', { name: 'Back up now' }).click()
  await expect(dialog).toContainText('Made by you · 5 positions, 5 candidates')
  await expectAccessible(page)
  // The command line's import shows up unasked.
  expect(rolecast('import', path, ...classicFiles('ru')).status).toBe(0)
  await expect(page.locator('nav a', { hasText: 'Candidates' })).toContainText('10')
  await dialog.getByRole('button', { name: /^Restore.*Made by you/ }).click()
  await expect(dialog.getByRole('status')).toContainText(/Restoring removes\s*Candidates: Гобсек/)
  await expect(page.locator('nav a', { hasText: 'Candidates' })).toContainText('10')
  await dialog.getByRole('button', { name: 'Restore this backup' }).click()
  await expect(candidates).toContainText('5')
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(candidates).toContainText('10')

  if (process.platform !== 'win32') {
    renameSync(path, `${path}.away`)
    await expect(dialog).toContainText('was moved or deleted while it was open')
    await dialog.getByRole('button', { name: 'Not now' }).click()
    await expect(page.getByRole('button', { name: 'Changes cannot be saved' })).toBeVisible()
    await page.getByRole('button', { name: 'Options' }).click()
    await page.getByLabel('Fill most seats first').click()
    await expect(page.getByRole('alert')).toContainText('was moved or deleted')
    await expect(page.getByLabel('Fill most seats first')).not.toBeChecked()
    await page.keyboard.press('Escape')
    renameSync(`${path}.away`, path)
    await expect(page.getByRole('button', { name: 'Changes cannot be saved' })).toBeHidden()
  }

  await choose(page, 'New or another workspace')
  await expect(page.getByRole('heading', { name: 'Recent' })).toBeVisible()
  await expectAccessible(page)
  writeFileSync(path, readFileSync(path).subarray(0, 20_000))
  await page.getByRole('button', { name: /^The classic case \(fictional\)/ }).click()
  await expect(dialog).toContainText('is damaged and cannot be used')
  await dialog.getByRole('button', { name: 'Open the backup' }).click()
  await expect(candidates).toContainText('10')

  await page.evaluate(() => dispatchEvent(new ErrorEvent('error', { error: new RangeError('No row for Ann') })))
  await expect(page.getByRole('alert').last()).toContainText('RangeError: No row for Ann')
  await run('app.status')
  await expect(() => expect(readFileSync(join(home, 'logs/rolecast.log'), 'utf8')).toContain('"page"')).toPass()
})

test('a manager exports a person’s data, and erases them and someone deleted earlier', async () => {
  const { page, home, run, saved } = await openApp({ example: 'classic' })
  const dialog = page.getByRole('dialog')
  const [first, second] = (await run('candidates.list', {})).rows
  await run('backups.make')
  await run('candidates.delete', { ids: [second.id] })
  async function confirm() {
    await expect(dialog.getByRole('button', { name: 'Erase for good' })).toBeDisabled()
    await dialog.getByRole('checkbox').check()
    await dialog.getByRole('button', { name: 'Erase for good' }).click()
  }

  await goTo(page, 'Candidates')
  await page.getByRole('grid', { name: 'Candidates' }).getByText(first.name).click()
  await page.getByRole('button', { name: 'Export their data' }).click()
  await page.getByRole('menuitem', { name: 'PDF' }).click()
  const pdf = await saved(() => page.getByRole('button', { name: 'Save PDF' }).click())
  expect(await pdfText(pdf)).toContain(`Data held about ${first.name}`)

  await page.getByRole('button', { name: 'Erase this person' }).click()
  await expectAccessible(page)
  await confirm()
  await expect(page.getByText('The person was erased')).toBeVisible()

  await choose(page, 'Deleted people')
  await dialog.getByRole('button', { name: `Erase… ${second.name}` }).click()
  await confirm()
  await expect(dialog).toContainText('Nothing is held about anyone')
  for (const { name } of [first, second]) {
    await expect(page.locator('body')).not.toContainText(name)
    expect(filesUnder(home).filter((file) => readFileSync(file).includes(name))).toEqual([])
  }
})
