import { expect, goTo } from './browser'
import { pdfText } from './files'
import { addCandidate, addPosition, planRow, preferQuality } from './screens'

/** The main job from an empty start to a PDF. The desktop host runs it, packed and unpacked. */
export async function mainJourney(app) {
  await app.page.getByRole('button', { name: 'Start empty' }).click()

  await addPosition(app.page, 'Cashier', 'Accuracy; Warmth')
  await preferQuality(app.page, 'Accuracy', 'Warmth') // 3/4 and 1/4
  await addPosition(app.page, 'Baker', 'Baking; Accuracy')
  await addCandidate(app.page, 'Анна Орлова', 'Accuracy; Warmth: 2')

  // She is 0.75 + 0.25 × 2/5 as cashier and 0.5 as baker.
  await goTo(app.page, 'Plan')
  await expect(planRow(app.page, 'Cashier')).toContainText('Анна Орлова')
  await expect(planRow(app.page, 'Cashier')).toContainText('85%')
  await expect(planRow(app.page, 'Baker')).toContainText('Vacant')
  await expect(planRow(app.page, 'Baker')).toContainText('a move would empty another seat')

  await goTo(app.page, 'Candidates')
  await app.page.getByRole('row', { name: 'Анна Орлова' }).click()
  await app.page.getByRole('combobox', { name: 'Add a positive trait' }).fill('baking')
  await app.page.keyboard.press('Enter')
  await expect(app.page.getByRole('contentinfo')).toContainText('Анна Орлова goes to Baker.')

  await app.restart()
  await goTo(app.page, 'Plan')
  await expect(planRow(app.page, 'Baker')).toContainText('100%')
  await expect(planRow(app.page, 'Cashier')).toContainText('Vacant')
  await app.page.getByRole('button', { name: 'Undo' }).click()
  await expect(planRow(app.page, 'Cashier')).toContainText('85%')
  await app.page.getByRole('button', { name: 'Redo' }).click()
  await expect(planRow(app.page, 'Baker')).toContainText('Анна Орлова')

  await app.page.getByRole('button', { name: 'Export PDF' }).click()
  await expect(app.page.getByRole('region', { name: 'Preview' })).toContainText(/The plan fills .* Анна Орлова 100%/)
  const text = await pdfText(await app.saved(() => app.page.getByRole('button', { name: 'Save PDF' }).click()))
  expect(text).toMatch(/Baker .*Анна Орлова .*100\.00%/)
  expect(text).toMatch(/Cashier .*Vacant/)
}
