import { test } from 'vitest'
import { expectAccessible } from '../support/accessibility'
import { expect, goTo, openApp } from '../support/browser'
import { pdfText } from '../support/files'

const MOST_CLICKS = 35

/** Most important first. */
const JOBS = {
  Cashier: ['Accuracy', 'Warmth', 'Speed'],
  Baker: ['Baking', 'Hygiene', 'Speed', 'Accuracy'],
  Driver: ['Driving', 'Accuracy', 'Warmth'],
  Manager: ['Planning', 'Warmth', 'Accuracy', 'Hygiene', 'Speed'],
}
/** Whatever is not named here is rated 2. Ann is the best cashier, but is needed more as the manager. */
const APPLICANTS = {
  'Ann Lee': { Planning: 5, Accuracy: 5, Warmth: 5 },
  'Bob Hart': { Baking: 5, Hygiene: 4 },
  'Cat Diaz': { Accuracy: 4, Warmth: 4, Speed: 4 },
  'Dan Fox': { Driving: 5 },
  'Eve Gill': { Baking: 3 },
  'Finn Ito': { Driving: 3 },
  'Gus Jay': { Warmth: 3 },
  'Hal Kim': { Speed: 3 },
  'Ida Low': { Planning: 3 },
}
const ADVANCED = /wish|\bfields?\b|\braters?\b|team rule|budget|current position|must place/i

test('a new user hires four of nine applicants in few clicks', async () => {
  const { page, run, saved } = await openApp({ viewport: { width: 1024, height: 700 } })
  const button = (name) => page.getByRole('button', { name, exact: true })
  // The page counts the clicks. The only keys used are text, Enter after text, and the scorecard's digits.
  await page.evaluate(() => {
    window.clicks = 0
    addEventListener('pointerdown', () => window.clicks++, true)
  })
  const expectPlain = () => expect(page.locator('#app')).not.toContainText(ADVANCED, { useInnerText: true })

  /** Types a job's qualities backwards, and answers the questions about them. */
  async function describeByQuestions(qualities) {
    await page.keyboard.type(`${qualities.toReversed().join('; ')}\n`)
    await button('Weigh the traits').click()
    const choices = page.locator('.choice strong')
    await expect(choices).toHaveCount(2)
    for (let answered = 1; await choices.count(); answered++) {
      const pair = await choices.allTextContents()
      await choices.getByText(qualities.find((one) => pair.includes(one))).click()
      await expect(page.getByText(`${answered} answered`)).toBeVisible()
    }
  }
  async function describeInOrder(qualities) {
    await page.keyboard.type(`${qualities.join('; ')}\n`)
    await button('They are listed most important first').click()
  }

  await page.getByRole('button', { name: 'Start empty' }).click()
  await button('Add positions').click()
  for (const [at, [name, qualities]] of Object.entries(JOBS).entries()) {
    if (at > 0) await button('Add another position').click()
    await expect(page.getByRole('textbox', { name: 'New position' })).toBeFocused()
    await page.keyboard.type(`${name}\n`)
    await (at < 2 ? describeByQuestions(qualities) : describeInOrder(qualities))
    await expect(
      page.getByText(new RegExp(`${qualities[0]} counts . times as much as ${qualities.at(-1)}`)),
    ).toBeVisible()
    await expectPlain()
  }
  await expect(page.getByText('Planning counts 9 times as much as Speed.')).toBeVisible()
  await button('Too steep? Soften to 3 times').click()
  await expect(page.getByText('Planning counts 3 times as much as Speed.')).toBeVisible()

  await button('Add candidates').click()
  await expect(page.getByRole('textbox', { name: 'New candidate’s name' })).toBeFocused()
  await page.keyboard.type(`${Object.keys(APPLICANTS).join('\n')}\n`)
  await expect(page.getByText('9 people are not rated yet')).toBeVisible()
  await expectPlain()

  await button('Rate on the scorecard').click()
  for (const [name, levels] of Object.entries(APPLICANTS)) {
    await expect(page.getByRole('heading', { name })).toBeVisible()
    await expect(page.locator('.keys :focus')).toBeVisible()
    const asked = await page.locator('.keys').evaluateAll((lines) => lines.map((line) => line.ariaLabel))
    await page.keyboard.type(asked.map((quality) => levels[quality] ?? 2).join(''))
    await expectPlain()
    await page.getByRole('button', { name: /^(Next person|See the plan)$/ }).click()
  }

  await expect(button('Export PDF')).toBeVisible()
  await expectPlain()
  await button('Export PDF').click()
  const text = await pdfText(await saved(() => button('Save PDF').click()))
  expect(text).toMatch(/Cashier Cat Diaz .*Baker Bob Hart .*Driver Dan Fox .*Manager Ann Lee/)
  const clicks = await page.evaluate(() => window.clicks)
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS)

  // Afterwards the lists tell the same story. Cashier's weights are 5, 3 and 1 ninths.
  await goTo(page, 'Positions')
  await expect(page.getByRole('row', { name: /^Cashier/ })).toContainText(
    /Accuracy\s56%, Warmth\s33%, Speed\s11%\s*Cat Diaz\s*fit 80%/,
  )
  await goTo(page, 'Traits')
  await expect(page.getByRole('row', { name: /^Hygiene/ })).toContainText(/Baker, Manager\s*9 of 9/)
  await goTo(page, 'Candidates')
  await expect(page.getByRole('row', { name: /Bob Hart/ })).toContainText(/Baking 5 · Hygiene 4 · .*Baker/)

  await page.keyboard.press('F1')
  const help = page.getByRole('complementary', { name: 'Help' })
  await expect(help).toContainText('Add people')
  await goTo(page, 'Plan')
  await expect(help).toContainText('Who goes where')
  await expectAccessible(page)
  await button('Help').click()
  await expect(help).toBeHidden()

  await run('candidates.addTraits', { ids: [5], kind: 'positive', traits: [{ name: 'Hygeine' }] })
  await page.reload()
  await page.getByRole('button', { name: '1 pair of traits looks alike' }).click()
  await button('Merge as “Hygiene”').click()
  await expect(page.getByRole('dialog')).toBeHidden()
  expect((await run('traits.list')).filter(({ name }) => name.startsWith('Hyg'))).toMatchObject([
    { name: 'Hygiene', aliases: ['Hygeine'] },
  ])
})
