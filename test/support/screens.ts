import { expect, goTo } from './browser'

// What a manager does on the screens, in the manager's words.

async function enter(page, role, name, text) {
  await page.getByRole(role, { name }).fill(text)
  await page.keyboard.press('Enter')
}

export async function addPosition(page, name, qualities) {
  await goTo(page, 'Positions')
  await enter(page, 'textbox', 'New position', name)
  await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible()
  await enter(page, 'combobox', 'Add a trait', qualities)
  await expect(page.getByRole('button', { name: `Remove ${qualities.split(/[;:]/)[0]}` })).toBeVisible()
}

export async function weighBy(page, way) {
  await page.getByRole('button', { name: 'Other ways' }).click()
  await page.getByRole('menuitem', { name: way }).click()
}

/** In the open position's comparison table. */
export async function preferQuality(page, first, second) {
  await page.getByRole('button', { name: 'Weights', exact: true }).click()
  await weighBy(page, 'Comparison table')
  await page.getByRole('gridcell', { name: `${first} against ${second}:` }).click()
  await page.keyboard.press('2')
  await expect(page.getByRole('gridcell', { name: `${second} against ${first}:` })).toHaveText('0')
}

export async function addCandidate(page, name, traits) {
  await goTo(page, 'Candidates')
  await enter(page, 'textbox', 'New candidate’s name', name)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name })).toBeVisible()
  await enter(page, 'combobox', 'Add a positive trait', traits)
  await expect(page.getByRole('button', { name: `Remove ${traits.split(/[;:]/)[0]}` })).toBeVisible()
}

export async function showTable(page) {
  await goTo(page, 'Plan')
  await page.getByRole('radio', { name: 'Table', exact: true }).check()
}

/** The plan's lines for a position, on the board or in the table. */
export const planRow = (page, position) =>
  page
    .getByRole('grid', { name: 'Staffing plan' })
    .getByRole('row')
    .filter({ hasText: new RegExp(`^\\s*${position}`) })
    .or(page.getByRole('listbox', { name: 'Staffing plan' }).getByRole('group', { name: position }).getByRole('option'))
