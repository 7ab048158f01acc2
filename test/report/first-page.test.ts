import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { extractImages, extractText, extractTextItems } from 'unpdf'
import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { ROOT } from '../support/files'

const LOGO = readFileSync(join(ROOT, 'packaging/icon-mac.png'))

/** Ann and Bob want for nothing as clerks but Bob's Excel; Cy is a poor driver; nobody can cook. */
async function office(options) {
  const app = await startApp(options)
  await app.addPosition('Clerk', ['Excel', 'Filing'])
  await app.addPosition('Driver', ['Driving'])
  await app.addPosition('Cook', ['Cooking'])
  await app.addCandidate('Ann', { Excel: 4, Filing: 5 }, { Rudeness: 1 })
  await app.addCandidate('Bob', { Excel: 3 })
  await app.addCandidate('Cy', { Driving: 2 })
  const pdf = async (input) => new Uint8Array((await app.run('report.plan', input)).bytes)
  const pages = async (input) => (await extractText(await pdf(input))).text.map((text) => text.replace(/\s+/g, ' '))
  return { ...app, pdf, pages }
}

test('the first page has the letterhead, one sentence, what needs attention and the signature', async () => {
  const [first, second] = await (await office()).pages({ organisation: 'Acme Ltd', author: 'Dana Fox' })
  expect(first).toMatch(/^Acme Ltd Staffing table .* Prepared by Dana Fox/)
  expect(first).toContain('The plan fills 2 of 3 seats with an average fit of 65%; 1 person is not placed.')
  expect(first).toContain('1 seat stays vacant: Cook. 1 person fits their position by less than 50%: Cy (40%).')
  expect(first).toMatch(/Clerk Ann 90% Driver Cy 40% Cook Vacant .* Approved by/)
  expect(first).not.toMatch(/\d\.\d/)
  expect(second).toContain('Clerk Ann 89.60%')
})

test('a team rule that is not met needs attention', async () => {
  const { pages, run, idOf } = await office()
  await run('rules.add', { kind: 'atLeast', traitId: idOf('trait', 'Cooking'), operator: '>=', value: 3, limit: 1 })
  await run('plan.wait')
  expect((await pages())[0]).toContain('1 team rule is not met: At least 1 person with Cooking ≥ 3 in the whole plan.')
})

test('reasons and backups are added only when asked for, and follow the choice of IDs', async () => {
  const { pages, run } = await office()
  const text = async (input) => (await pages(input)).join(' ')
  expect(await text({ method: true })).not.toMatch(/Falls short|Backup|eigenvector|scrambling/)
  const reasons = 'Meets the requirement in: Filing. Falls short in: Excel (4 of 5). Counted against: Rudeness.'
  expect(await text({ reasons: true, backups: true })).toContain(
    `Ann Clerk Fit 90% ${reasons} Any other choice would make the plan clearly worse. Bob Cy Driver`,
  )
  expect(await text({ backups: true, anonymous: true })).toContain(
    'record 1 Clerk Fit 90% record 2 record 3 Driver Fit 40% Nobody',
  )

  const approvalId = await run('approvals.add', { name: 'Spring' })
  const approved = await text({ approvalId, reasons: true, backups: true })
  expect(approved).toContain(reasons)
  expect(approved).not.toContain('Backup')
})

test('a Russian document is approved at the top right, and its first page holds a crowded plan', async () => {
  const { pdf, run, addPosition, addCandidate } = await office({ locale: 'ru' })
  for (let at = 0; at < 16; at++)
    await addPosition(`Ведущий специалист отдела материально-технического снабжения ${at}`, ['Excel'])
  for (let at = 0; at < 8; at++) await addCandidate(`Константинопольская Александра Владимировна ${at}`, { Excel: 1 })
  await run('overrides.set', { kind: 'pin', candidateId: 2, positionId: 2, reason: '' })
  const options = { organisation: 'ООО «Ромашка»', author: 'А. П. Смирнова', logo: LOGO.toString('base64') }
  const bytes = await pdf({ ...options, paper: 'LETTER' })
  const [first] = (await extractTextItems(bytes.slice())).items
  const at = (text) => first.find(({ str }) => str === text)
  expect(at('УТВЕРЖДАЮ').x).toBeGreaterThan(306)
  expect(at('УТВЕРЖДАЮ').y).toBe(Math.max(...first.filter(({ str }) => str.trim()).map(({ y }) => y)))
  expect(at('ООО «Ромашка»').x).toBeGreaterThan(56.7)
  expect(at('А. П. Смирнова').y).toBeLessThan(at('Кратко').y)
  expect(await extractImages(bytes, 1)).toHaveLength(1)
})

test('the letterhead and paper are remembered, and a damaged logo is refused', async () => {
  const { run, refusal, home } = await startApp()
  const settings = { paper: 'LETTER', organisation: 'Acme Ltd', author: 'Dana Fox', logo: LOGO.toString('base64') }
  await run('report.remember', settings)
  for (const bad of [
    LOGO.subarray(0, -100),
    LOGO.with(900, LOGO[900] ^ 1),
    Buffer.from('<svg/>'),
    Buffer.from('ffd8ffe000020000ffd9', 'hex'),
  ]) {
    const logo = Buffer.from(bad).toString('base64')
    for (const command of ['report.remember', 'report.plan'])
      expect((await refusal(command, { logo })).code).toBe('pdf.logo.bad')
  }
  expect(await (await startApp({ home })).run('report.settings')).toEqual(settings)
})
