import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { translator } from '@locales'
import { noProgress } from '@main/domain/progress'
import { writeCsv } from '@main/spreadsheets/csv/write'
import { candidatesTable } from '@main/spreadsheets/export/inputs'
import { describeTasks, launchChromium, longTasks, withPage } from '../browser'
import { elapsed, ms, printTable } from '../measure'
import { pool, SIZES } from '../pools'
import { withStored } from '../session'

/** The ten-times-large pool through the import screen: cancelled once, then imported. */
export async function run(): Promise<void> {
  const inputs = pool(SIZES.tenTimesLarge, 'graded')
  const browser = await launchChromium()
  await withStored({ ...inputs, candidates: [] }, (path, home) =>
    withPage(browser, home, [path], async (page) => {
      const file = join(home, 'people.csv')
      writeFileSync(file, writeCsv([candidatesTable(inputs, translator('en'))], 'en', noProgress))
      const apply = page.getByRole('button', { name: 'Import', exact: true })
      const progress = page.locator('.notice', { has: page.getByRole('progressbar') })
      const rows: string[][] = []
      const step = async (name: string, work: () => Promise<unknown>): Promise<void> => {
        let time = 0
        const tasks = await longTasks(page, async () => (time = await elapsed(work)))
        rows.push([name, ms(time), describeTasks(tasks)])
      }

      await page.getByRole('button', { name: 'Import a spreadsheet' }).click()
      await step('Choose the file, to the preview', async () => {
        const [chooser] = await Promise.all([
          page.waitForEvent('filechooser'),
          page.getByRole('button', { name: 'Choose a file' }).click(),
        ])
        await chooser.setFiles(file)
        await apply.click({ trial: true })
      })
      await step('Import, to progress shown', () => apply.click().then(() => progress.waitFor()))
      await step('Cancel, to stopped', async () => {
        await progress.getByRole('button', { name: 'Cancel' }).click()
        await page.getByText('Cancelled').waitFor()
      })
      await step('Import, to the plan on screen', () =>
        apply.click().then(() => page.getByText('20,000 of 20,000').waitFor()),
      )
      printTable(['100,000 candidates in a browser', 'Time', 'Tasks over 50 ms'], rows)
    }),
  )
  await browser.close()
}
