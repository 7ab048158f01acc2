import { minWeightAssign } from 'munkres-algorithm'
import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'
import { graduateIntake } from '../support/workbooks'

/** The best total for the facts behind the workbook, by the formula for fit and another solver. */
function bestTotal({ people, teams }) {
  const fit = ({ levels, late }, { skills }) =>
    Math.round((skills.reduce((sum, at) => sum + levels[at] / 5 / 3, 0) - (late ? 0.02 : 0)) * 10_000)
  const seats = teams.flatMap((team) => Array(team.seats).fill(team))
  return -minWeightAssign(people.map((person) => seats.map((team) => -fit(person, team)))).assignmentsWeight
}

test('300 graduates go from a messy workbook into 25 teams, and one undo takes them out again', async () => {
  const intake = graduateIntake()
  const { page, run } = await openApp()
  await page.getByRole('button', { name: /Import/ }).click()
  await expect(page.getByRole('button', { name: 'Choose a file' })).toBeVisible()
  await expectAccessible(page)
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a file' }).click(),
  ])
  await chooser.setFiles({ name: 'Intake.xlsx', mimeType: 'application/octet-stream', buffer: intake.bytes })

  const people = page.getByRole('region', { name: /^Assessments/ })
  await expect(people).toContainText('300 people')
  await expect(people).toContainText('Skipped “Average”, a row of totals')
  await expect(people.getByLabel('Meaning of “E-mail”')).toHaveValue('ignore')
  await expect(people.getByLabel('Meaning of “Lateness”')).toHaveValue('negative-grid')
  await expect(page.getByRole('region', { name: /^Teams/ })).toContainText('25 positions')
  await expect(page.getByRole('region', { name: /^Read me/ })).toContainText('Left out')
  const apply = page.getByRole('button', { name: 'Import', exact: true })
  await expect(apply).toBeDisabled()
  await expectAccessible(page)

  await page
    .getByRole('group', { name: /What does “p” mean/ })
    .getByRole('button', { name: '3', exact: true })
    .click()
  await page.getByRole('button', { name: 'Merge “Teamwork” into “Team work”' }).click()
  const summary = page.getByRole('region', { name: 'What will change' })
  await expect(summary).toContainText(/Candidates\s*300 new/)
  await expect(summary).toContainText(/Traits\s*9 new/)
  await apply.click()

  await expect(page.getByRole('heading', { name: 'Staffing plan' })).toBeVisible()
  await expect(page.getByText('300 of 300')).toBeVisible()
  expect((await run('plan.summary')).totals.total).toBe(bestTotal(intake))

  await page.getByRole('button', { name: /^Undo/ }).first().click()
  await expect(page.getByText('Undone: Imported data.')).toBeVisible()
  await goTo(page, 'Candidates')
  await expect(page.getByText('Ada Abara')).toHaveCount(0)
  expect((await run('plan.summary')).totals).toMatchObject({ seats: 0, filled: 0, unplaced: 0 })
})

test('a dropped file and pasted cells reach the preview from any screen, but a paste into a field stays there', async () => {
  const { page, saved } = await openApp()
  await expect(page.getByRole('button', { name: /Import/ })).toBeVisible()
  const send = (selector, type, text) =>
    page
      .locator(selector)
      .first()
      .evaluate(
        (target, [type, text]) => {
          const data = new DataTransfer()
          if (type === 'drop') data.items.add(new File([text], 'roles.csv'))
          else data.setData('text/plain', text)
          const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data }
          target.dispatchEvent(type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init))
        },
        [type, text],
      )

  await send('body', 'drop', 'Position,Qualities\nCashier,Till')
  await expect(page.getByRole('region', { name: /^roles.csv/ })).toContainText('1 position')
  await send('input[data-saved]', 'paste', 'Name\tTill\nNobody\t1')
  await page.getByRole('button', { name: 'Import', exact: true }).click()
  await expect(page.getByText('For a plan, import the candidates too.')).toBeVisible()
  const template = await saved(() => page.getByRole('button', { name: 'Blank template to fill in' }).click())
  expect(template.subarray(0, 2).toString()).toBe('PK')

  await goTo(page, 'Positions')
  await send('body', 'paste', 'Name\tTill\r\nAnn Lee\t4\r\n')
  await expect(page.getByRole('region', { name: /^Pasted table 1/ })).toContainText('1 person')
  await page.getByRole('button', { name: 'Import', exact: true }).click()
  await expect(page.getByRole('option', { name: 'Ann Lee' })).toContainText('80%')
})
