import { join } from 'node:path'
import { test } from 'vitest'
import { expect, goTo } from '../support/browser'
import { ROOT } from '../support/files'
import { mainJourney } from '../support/journey'
import { addCandidate } from '../support/screens'
import { openDesktopApp } from './page'

test('a manager goes from an empty workspace to a PDF over the desktop’s IPC', async () => {
  await mainJourney(await openDesktopApp())
})

test('every screen loads through the protocol handler, with its font and no missing file', async () => {
  const { page, files } = await openDesktopApp({ example: 'company' })
  const links = page.getByRole('navigation').first().getByRole('link')
  await expect(links.first()).toBeVisible()
  for (const link of await links.all()) {
    await link.click()
    await expect(link).toHaveAttribute('aria-current', 'page')
    await expect(page.getByRole('main').getByRole('heading').first()).toBeVisible()
  }
  const fonts = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({ status }) => status === 'loaded').map(({ family }) => family),
  )
  expect(fonts.join()).toContain('Inter')
  expect(files.filter(({ status }) => status !== 200)).toEqual([])
})

test('the menu bar makes a workspace, undoes, saves a copy with the text being typed, and opens that copy', async () => {
  const app = await openDesktopApp()
  const { page, desktop } = app
  await expect(page.getByRole('button', { name: 'Start empty' })).toBeVisible()
  desktop.choose('New workspace')
  await addCandidate(page, 'Ada', 'Accuracy')
  const remove = page.getByRole('button', { name: 'Remove Accuracy' })
  desktop.choose('Undo')
  await expect(remove).toBeHidden()
  desktop.choose('Redo')
  await expect(remove).toBeVisible()

  const name = page.getByRole('textbox', { name: 'Name', exact: true })
  await name.press('End')
  await name.pressSequentially('x')
  desktop.choose('Undo')
  await expect(name).toHaveValue('Ada')
  await expect(remove).toBeVisible()

  await name.fill('Ada Quill')
  await app.saved(() => desktop.choose('Save a copy'))
  expect(desktop.seen.dialogs[0].defaultPath).toBe(join(desktop.documents, 'My staffing plan.rolecast'))
  desktop.choose('Close workspace')
  await expect(page.getByRole('button', { name: 'Start empty' })).toBeVisible()
  desktop.choose('Open…')
  await goTo(page, 'Candidates')
  await expect(page.getByRole('row', { name: 'Ada Quill' })).toBeVisible()
  expect((await desktop.workspace()).path).toBe(desktop.user.chooses)
})

test('text being typed goes to its own workspace when a recent one is opened or the window closes', async () => {
  const app = await openDesktopApp()
  const { page, desktop } = app
  const name = page.getByRole('textbox', { name: 'Name', exact: true })
  async function edit(candidate) {
    await goTo(page, 'Candidates')
    await page.getByRole('row', { name: candidate }).click()
    await expect(name).toHaveValue(candidate)
  }
  for (const [workspace, candidate] of [
    ['Shop', 'Ada'],
    ['Mill', 'Bo'],
  ]) {
    await desktop.run('workspace.create', { name: workspace })
    await desktop.run('candidates.add', { name: candidate })
  }
  await expect(page).toHaveTitle(/Mill/)
  await edit('Bo')
  await name.fill('Bo Reed')
  desktop.choose('Shop')
  await expect(page).toHaveTitle(/Shop/)
  await edit('Ada')
  await name.fill('Ada Quill')

  await app.restart()
  await edit('Ada Quill')
  app.desktop.choose('Mill')
  await expect(page).toHaveTitle(/Mill/)
  await edit('Bo Reed')
})

test('the menu bar opens the PDF export and the search, and copying needs no permission', async () => {
  const { page, desktop } = await openDesktopApp({ example: 'classic' })
  async function leaveDialog() {
    await page.keyboard.press('Escape')
    await expect(page.getByRole('dialog')).toBeHidden()
  }
  await goTo(page, 'Traits')
  desktop.choose('Export PDF')
  await expect(page.getByRole('button', { name: 'Save PDF' })).toBeVisible()
  await leaveDialog()

  await page.getByRole('button', { name: 'The classic case' }).click()
  await page.getByRole('menuitem', { name: 'Where the files are' }).click()
  await page.getByRole('button', { name: 'Copy the path: This workspace' }).click()
  await leaveDialog()
  desktop.choose('Search')
  const search = page.getByRole('combobox', { name: 'A person, position, trait or screen' })
  await search.press('ControlOrMeta+V')
  await expect(search).toHaveValue((await desktop.workspace()).path)
})

test('from the welcome screen, the menu bar imports a file into a new workspace', async () => {
  const { page, desktop } = await openDesktopApp()
  await expect(page.getByRole('button', { name: 'Start empty' })).toBeVisible()
  desktop.choose('Import a spreadsheet')
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a file' }).click(),
  ])
  await chooser.setFiles(join(ROOT, 'examples/classic/ru/candidates.csv'))
  await page.getByRole('button', { name: 'Import', exact: true }).click()
  await expect.poll(async () => (await desktop.workspace()).counts.candidates).toBe(5)
})
