import type { Page } from '@playwright/test'
import { describeTasks, launchChromium, longTasks, withPage } from '../browser'
import { median, ms, printTable } from '../measure'
import { pool, SIZES } from '../pools'
import { withStored } from '../session'

const FIRST_ROW = '[role=grid] [aria-rowindex="2"]'
const FIRST_CARD = '[role=listbox] [role=group]'
const shown = (page: Page): Promise<unknown> =>
  page.waitForFunction((first) => document.querySelector(first), `${FIRST_ROW}, ${FIRST_CARD}`)

/** From a press of a button to the frame after the plan's first row or card has changed, and to a row's firmness. */
const timeToPlan = (page: Page, button: string, first: string): Promise<number[]> =>
  page.getByRole('button', { name: button }).evaluate((element: HTMLElement, selector) => {
    const row = (): Element | null => document.querySelector(selector)
    const [before, start] = [row()?.textContent, performance.now()]
    const until = (done: () => boolean): Promise<number> =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!done()) return
          observer.disconnect()
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)))
        })
        observer.observe(document.body, { subtree: true, childList: true, characterData: true })
      })
    const changed = (): boolean => row()?.textContent !== before
    const isFirm = (): boolean => row()?.role !== 'row' || Boolean(row()?.querySelector('.badge'))
    const times = Promise.all([until(changed), until(() => changed() && isFirm())])
    element.click()
    return times
  }, first)

/** Takes the plan's first person out of it, as a step to undo and redo. */
async function editFirstPerson(page: Page): Promise<void> {
  await page.locator(FIRST_CARD).getByRole('option').first().click()
  await page.getByRole('button', { name: 'Edit traits' }).click()
  await page.getByRole('checkbox', { name: 'Unavailable' }).click()
  await page.getByRole('button', { name: 'Show moves' }).waitFor()
  await page.getByRole('link', { name: 'Plan', exact: true }).click()
}

/** Undo and redo take an edit's path, and are edits that can be made with the plan in view. */
async function editToPlan(page: Page, first: string): Promise<number[]> {
  await page.locator(first).first().waitFor()
  const times: number[][] = []
  for (let run = 0; run < 20; run++) {
    await page.waitForTimeout(300)
    times.push(await timeToPlan(page, run % 2 === 0 ? 'Undo' : 'Redo', first))
  }
  return [0, 1].map((at) => median(times.map((pair) => pair[at]!)))
}

/** 150 frames of fast scrolling, with a jump of a tenth of the list in every 30th. */
async function scroll(page: Page): Promise<string> {
  await page.waitForTimeout(500)
  await shown(page)
  const tasks = await longTasks(page, () =>
    page
      .locator('[role=grid], [role=listbox]')
      .first()
      .evaluate(async (grid) => {
        for (let frame = 1; frame <= 150; frame++) {
          grid.scrollBy(30, frame % 30 === 0 ? grid.scrollHeight / 10 : 100)
          await new Promise(requestAnimationFrame)
        }
      }),
  )
  return describeTasks(tasks)
}

export async function run(): Promise<void> {
  const browser = await launchChromium()
  const rows: string[][] = []
  await withStored(pool(SIZES.usual, 'graded'), async (path, home) => {
    const times: number[] = []
    for (let run = 0; run < 5; run++) {
      times.push(
        await withPage(browser, home, [path], (page, startedAt) =>
          shown(page).then(() => performance.now() - startedAt),
        ),
      )
    }
    rows.push(['Usual: launch to the plan on screen', ms(median(times))])
  })
  await withStored(pool(SIZES.large, 'graded'), (path, home) =>
    withPage(browser, home, [path], async (page) => {
      await editFirstPerson(page)
      const [board] = await editToPlan(page, FIRST_CARD)
      const boardTasks = await scroll(page)
      await page.getByRole('radio', { name: 'Table', exact: true }).check()
      const [plan, firmness] = await editToPlan(page, FIRST_ROW)
      rows.push(
        ['Large: edit to the new board on screen', ms(board!)],
        ['Large: edit to the new table on screen', ms(plan!)],
        ['Large: to its firmness and backups', ms(firmness!)],
        ['Large: tasks over 50 ms while scrolling the board', boardTasks],
      )
      for (const screen of ['Plan', 'Fit matrix', 'Positions', 'Candidates']) {
        await page.getByRole('navigation').first().getByRole('link', { name: screen }).click()
        rows.push([`Large: tasks over 50 ms while scrolling ${screen}`, await scroll(page)])
      }
      await page.getByRole('radio', { name: 'Trait grid' }).check()
      rows.push(['Large: tasks over 50 ms while scrolling the trait grid', await scroll(page)])
    }),
  )
  await browser.close()
  printTable(['In a browser', 'Measured'], rows)
}
