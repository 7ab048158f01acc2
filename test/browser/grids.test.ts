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

test('words, spaces and fractions typed in the trait grid reach the app as they are', async () => {
  const { page, cell, press } = await openTraitGrid(3)
  const sent = []
  page.on('request', (request) => {
    const { name, input } = request.postDataJSON() ?? {}
    if (name === 'candidates.typeLevels') sent.push(input.texts)
  })
  await cell(1, 1).click()
  await page.keyboard.type('very good\n8/10\n4\n')
  await expect.poll(() => sent).toEqual([[['very good']], [['8/10']], [['4']]])

  await expect(cell(3, 1)).toHaveText('4')
  await press('F2 . 5')
  await expectAccessible(page)
  await press('Enter')
  await expect(cell(3, 1)).toHaveText('4.5')
})

test('typing in the trait grid survives scrolling its cell out of view', async () => {
  const { page, cell, press } = await openTraitGrid(400)
  await cell(1, 1).click()
  await press('2')
  await page.getByRole('grid').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight))
  await expect(cell(400, 1)).toBeInViewport()
  await press('. 5 Enter')
  await expect(cell(1, 1)).toHaveText('2.5')
  await expect(cell(2, 1)).toBeInViewport()
})

/** Ctrl with a key that types `key`, and that lies where a US keyboard has `code`. */
async function pressCtrl(page, key, code) {
  const session = await page.context().newCDPSession(page)
  for (const type of ['rawKeyDown', 'keyUp'])
    await session.send('Input.dispatchKeyEvent', { type, key, code, modifiers: 2 })
}

/** What the desktop's Edit menu sends: the event alone. Resolves to what the page put on its clipboard. */
const fromMenu = (page, type) =>
  page.evaluate((type) => {
    const clipboardData = new DataTransfer()
    document.body.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }))
    return clipboardData.getData('text/plain')
  }, type)

async function openScoreGrid() {
  const { page, run } = await openApp()
  await run('workspace.create')
  await run('scoreTables.paste', { text: '\tDesk\tLab\nAnn\t9\t8\nBob\t7\t2\n' })
  await page.reload()
  await goTo(page, 'Score tables')
  await page.getByRole('link', { name: /2 × 2/ }).click()
  return { page, cell: (row, column) => page.locator(`[aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`) }
}

test.each([
  ['trait', () => openTraitGrid(2), 6],
  ['score', openScoreGrid, 16],
])('shortcuts in the %s grid follow the keyboard’s layout', async (_, open, cells) => {
  const { page, cell } = await open()
  const selected = page.locator('[role=grid] [aria-selected=true]')
  const layouts = {
    azerty: { a: ['a', 'KeyQ'], z: ['z', 'KeyW'], other: ['q', 'KeyA'] },
    qwertz: { a: ['a', 'KeyA'], z: ['z', 'KeyY'], other: ['y', 'KeyZ'] },
    dvorak: { a: ['a', 'KeyA'], z: ['z', 'Slash'], other: [';', 'KeyZ'] },
    russian: { a: ['ф', 'KeyA'], z: ['я', 'KeyZ'], other: ['й', 'KeyQ'] },
  }
  for (const { a, z, other } of Object.values(layouts)) {
    await cell(1, 1).click()
    await page.keyboard.type('3\n')
    await expect(cell(1, 1)).toHaveText(/3$/)
    await cell(1, 1).click()
    await page.keyboard.type('4\n')
    await expect(cell(1, 1)).toHaveText(/4$/)
    // The first Ctrl+Z drops the typing, and the second undoes one saved change.
    await page.keyboard.type('1')
    await pressCtrl(page, ...z)
    await expect(page.getByRole('textbox', { name: 'Cell' })).toBeHidden()
    if (other[0] !== 'y') await pressCtrl(page, ...other)
    await expect(selected).toHaveCount(1)
    await pressCtrl(page, ...z)
    await expect(cell(1, 1)).toHaveText(/3$/)
    await pressCtrl(page, ...a)
    await expect(selected).toHaveCount(cells)
    await expect(cell(1, 1)).toHaveText(/3$/)
  }
  await pressCtrl(page, ...layouts.qwertz.other)
  await expect(cell(1, 1)).toHaveText(/4$/)
})

test('Copy and Cut from the menu need no key press in the trait grid, even for rows out of view', async () => {
  const { page, cell, press } = await openTraitGrid(400)
  // As a browser answers when the last click or key is long past.
  await page.evaluate(() => (document.execCommand = () => false))
  await cell(1, 2).click()
  await press('Ctrl+Shift+ArrowDown 2')
  const prefetched = page.waitForResponse(
    async (response) =>
      response.request().postData()?.includes('candidates.levels') &&
      (await response.text()).includes('[2],'.repeat(399)),
  )
  await press('Ctrl+Enter')
  await prefetched
  await expect(cell(1, 2)).toHaveText('2')
  // The page takes the reply in a moment after it arrives.
  await expect.poll(() => fromMenu(page, 'copy')).toBe('2\n'.repeat(400))
  expect(await fromMenu(page, 'cut')).toBe('2\n'.repeat(400))
  await expect(cell(1, 2)).toHaveText('')
})

test('a cut that cannot reach the clipboard clears nothing and says so', async () => {
  const { page, cell, press } = await openTraitGrid(1)
  await page.evaluate(() => (document.execCommand = () => false))
  await cell(1, 1).click()
  await press('3 Ctrl+x')
  await expect(page.getByText('nothing has been copied yet')).toBeVisible()
  await expect(cell(1, 1)).toHaveText('3')
})

test('the score grid copies from the menu, and fills only its scores', async () => {
  const { page, cell } = await openScoreGrid()
  await cell(1, 1).click()
  await cell(2, 2).click({ modifiers: ['Shift'] })
  expect(await fromMenu(page, 'copy')).toBe('9\t8\n7\t2\n')
  for (const key of ['ControlOrMeta+Shift+End', '5', 'ControlOrMeta+Enter']) await page.keyboard.press(key)
  await expect.poll(() => fromMenu(page, 'copy')).toBe('5\t5\t1\n5\t5\t1\n1\t1\t\n')
  await cell(1, 0).dblclick()
  await page.keyboard.type('a Lee\n')
  await expect(cell(1, 0)).toHaveText('Anna Lee')
})
