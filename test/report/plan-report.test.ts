import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { translator } from '@locales'
import { updateMatrix } from '@main/domain/fit/matrix'
import { newCandidate, newPosition, newQuality, newTrait } from '@main/domain/model'
import { planFor } from '@main/domain/plan/planner'
import { installedFontsFor } from '@main/report/installed-fonts'
import { planReport } from '@main/report/plan-report'
import { inDrawingOrder, isolated } from '@main/report/text-order'
import { extractText, extractTextItems, getDocumentProxy, getMeta } from 'unpdf'
import { expect, test } from 'vitest'
import { classicFiles, rolecast } from '../support/cli'
import { pdfText, tempFolder } from '../support/files'

const numbered = (items) => items.map((item, at) => ({ ...item, id: at + 1 }))
const person = (name, level, more = {}) => ({ ...newCandidate(name), levels: { 1: level }, ...more })
const job = (name, more = {}) => ({ ...newPosition(name), qualities: [newQuality(1)], ...more })

/** Everything rests on one quality, so a fit is the level over 5. */
function report({
  candidates,
  positions = [job('Clerk')],
  overrides = [],
  lastApproval,
  language = 'en',
  name = 'Spring round',
  ...options
}) {
  const inputs = {
    settings: { id: 1, name, countNegatives: true, fillFirst: false, moveThreshold: lastApproval ? 500 : null },
    lastApproval,
    rules: [],
    traits: numbered([newTrait('Excel', 'positive')]),
    positions: numbered(positions),
    candidates: numbered(candidates),
    overrides: numbered(overrides),
  }
  const defaults = {
    paper: 'A4',
    weights: false,
    breakdowns: false,
    method: false,
    anonymous: false,
    date: '2026-03-04T12:00:00Z',
  }
  return planReport(planFor(updateMatrix(inputs).matrix), { ...defaults, ...options }, translator(language))
}
const textOf = async (scene) => pdfText((await report(scene)).bytes)

test('the command line writes the classic plan with its Cyrillic names', async () => {
  const file = join(tempFolder(), 'plan.pdf')
  expect(rolecast('plan', ...classicFiles('ru'), '--pdf', file).status).toBe(0)
  const text = await pdfText(readFileSync(file))
  for (const line of [
    'Директор Гобсек 44.67%',
    'Менеджер Остап Бендер 63.33%',
    'Экономист Vacant',
    '172.38 pts',
    'Not placed (1) Плюшкин',
  ]) {
    expect(text).toContain(line)
  }
})

test('departments have subtotals that add up to the total, and a vacancy has its reason', async () => {
  const text = await textOf({
    candidates: [person('Ann', 5), person('Bob', 2)],
    positions: [
      job('Analyst', { department: 'Finance', seats: 2, minimumFit: 9000 }),
      job('Clerk', { department: 'Office' }),
    ],
  })
  expect(text).toContain('Finance · 1 of 2 seats filled 100.00 pts Analyst Ann 100.00% Analyst Vacant')
  expect(text).toContain(
    'Office · 1 of 1 seat filled 40.00 pts Clerk Bob 40.00% Total · 2 of 3 seats filled 140.00 pts',
  )
  expect(text).toContain('Analyst 1 Everyone who is eligible is already appointed here.')
  expect(text).toContain('Analyst Minimum fit 90.00%.')
  expect(text).toMatch(/Approved by .*Signature/)
})

test('names that differ only in case or ё count as namesakes', async () => {
  expect(await textOf({ candidates: [person('Пётр', 5), person('ПЕТР', 3)] })).toMatch(/Пётр #1 .*ПЕТР \(#2\)/)
})

test('a tie is disclosed, and namesakes are told apart even without IDs', async () => {
  const text = await textOf({ candidates: [person('Ann Lee', 4), person('Ann Lee', 4)] })
  expect(text).toContain('1 appointment is a tie')
  expect(text).toMatch(/Clerk Ann Lee #(1 Tie .* Ann Lee \(#2\)|2 Tie .* Ann Lee \(#1\))/)
})

const overruled = {
  name: 'Replacing Zelda',
  candidates: [person('Zelda Quist', 5, { externalId: 'E-7' }), person('Yuri Pohl', 2), person('Xena Roth', 1)],
  positions: [job('Clerk', { qualities: [{ ...newQuality(1), mustHave: true }] })],
  overrides: [
    { kind: 'pin', candidateId: 2, positionId: 1, reason: 'Promised to Yura' },
    { kind: 'rule-out', candidateId: 1, positionId: 1, reason: '' },
  ],
  approval: { name: 'Final, with Yuri', date: '2026-02-01T12:00:00Z' },
}

test('every override is listed with its reason, and a pin against a rule carries a warning', async () => {
  const text = await textOf(overruled)
  expect(text).toContain(
    'Pinned Yuri Pohl Clerk Promised to Yura Warning: pinned against a rule. The must-have Excel is at level 2',
  )
  expect(text).toContain('Ruled out Zelda Quist (E-7) Clerk No reason given.')
  expect(text).toContain('Approved plan “Final, with Yuri”, 1 February 2026')
})

test('an anonymous copy names nobody, in its text or its metadata', async () => {
  const { bytes } = await report({ ...overruled, anonymous: true, weights: true, breakdowns: true })
  const everything = (await pdfText(bytes)) + JSON.stringify(await getMeta(new Uint8Array(bytes)))
  expect(everything).not.toMatch(/Zelda|Quist|Yur|Pohl|Xena|Roth/)
  expect(everything).toContain('Clerk record 2 Pinned 40.00%')
  expect(everything).toContain('Ruled out E-7')
})

test('a plan that keeps people in their approved seats says so, since its total may not be the greatest', async () => {
  const lastApproval = { id: 1, name: 'First', approvedAt: '2026-02-01T12:00:00Z', appointments: [[2, 1]] }
  const text = await textOf({ candidates: [person('Ann', 5), person('Bob', 4.9)], lastApproval })
  expect(text).toContain('Clerk Bob 98.00%')
  expect(text).toContain('approved on 1 February 2026 is moved only if that gains more than 5 points')
})

test('the same plan and options give the same file', async () => {
  expect(Buffer.from((await report(overruled)).bytes).equals((await report(overruled)).bytes)).toBe(true)
})

test('appendices appear only when asked for, in the chosen language', async () => {
  const scene = { candidates: [person('Анна', 3)], language: 'ru' }
  expect(await textOf(scene)).not.toContain('Приложение')
  const text = await textOf({ ...scene, weights: true, breakdowns: true, method: true })
  expect(text).toContain('Анна Excel (3/5) +60,00 60,00 %')
  expect(text).toContain('венгерским методом')
  expect(text.match(/Приложение/g)).toHaveLength(3)
})

test('a long table repeats its header on numbered pages of the chosen paper, and loses nobody', async () => {
  const candidates = Array.from({ length: 70 }, (_, at) => person(`Person-${at}`, 5))
  const { bytes } = await report({ candidates, positions: [job('Clerk', { seats: 70 })], paper: 'LETTER' })
  const pdf = await getDocumentProxy(new Uint8Array(bytes))
  const { text: pages } = await extractText(pdf)
  expect((await pdf.getPage(1)).view).toEqual([0, 0, 612, 792])
  expect(pages[2]).toContain('Position Appointed Fit')
  expect(pages[2]).toContain(`Page 3 of ${pages.length}`)
  expect(new Set(pages.join().match(/Person-\d+/g)).size).toBe(70)
})

test('very long names and reasons stay whole and inside the margins', async () => {
  const { bytes } = await report({
    name: 'Ж'.repeat(300),
    candidates: [
      person('W'.repeat(300), 5, { externalId: 'Q'.repeat(300) }),
      person('Z'.repeat(300), 1),
      person('Щ'.repeat(49), 1),
    ],
    positions: [job('Ю'.repeat(300))],
    overrides: [{ kind: 'rule-out', candidateId: 2, positionId: 1, reason: `${'and so on '.repeat(990)}END` }],
    breakdowns: true,
  })
  const items = (await extractTextItems(new Uint8Array(bytes))).items.flat()
  expect(Math.max(...items.map(({ x, width }) => x + width))).toBeLessThan(552)
  const text = await pdfText(bytes)
  expect(text.match(/Q/g)).toHaveLength(600)
  expect(text).toContain('END')
})

test('a name that no font can draw is named in a warning', async () => {
  // Unicode keeps this character unassigned for good.
  const name = 'Li \u{2fffe}'
  const { bytes, warnings } = await report({ candidates: [person(name, 5), person('Ann', 1)], breakdowns: true })
  expect(warnings).toEqual([{ code: 'report.undrawn', params: { names: name, others: 0 } }])
  expect(await pdfText(bytes)).toContain('Clerk Li ? 100.00%')
})

test.runIf(installedFontsFor(['王芳', 'محمد']).size === 2)(
  'Chinese and Arabic names are drawn from installed fonts',
  async () => {
    const { bytes, warnings } = await report({ candidates: [person('王芳', 5), person('محمد حسن', 1)] })
    expect(warnings).toEqual([])
    const text = await pdfText(bytes)
    expect(text).toContain('Clerk 王芳 100.00%')
    expect(text).toContain('محمد')
  },
)

test('right-to-left words are set from the right, and a long phrase begins on the first line', () => {
  expect(inDrawingOrder('Dr דוד כהן (E-12)')).toBe('Dr כהן\u00a0דוד (E-12)')
  expect(inDrawingOrder('צוות 12 צפון')).toBe('צפון\u00a012\u00a0צוות')
  const [first, second, third] = ['א', 'ב', 'ג'].map((letter) => letter.repeat(12))
  expect(inDrawingOrder(`${first} ${second} ${third}`)).toBe(`${second}\u00a0${first}\n${third}`)
})

// Each case lists its pieces from the left, so that an editor cannot reorder them on screen.
const [TEAM, NORTH, BOSS, SALES] = ['צוות', 'צפון', 'مدير', 'مبيعات']
test.for([
  ['a colon', `${TEAM}: ${NORTH}`, [NORTH, ' :', TEAM]],
  ['brackets', `${BOSS} (${SALES})`, ['(', SALES, ') ', BOSS]],
  ['a Latin word', `${TEAM} IT ${NORTH}`, [NORTH, ' IT ', TEAM]],
  ['a number at the end', `${TEAM} 12`, ['12 ', TEAM]],
  ['an Arabic comma, which is turned round with its word', `${BOSS}، ${SALES}`, [SALES, ' ', BOSS, '،']],
  ['Arabic digits, which fontkit turns round', `${BOSS} ١٢`, ['٢', '١', ' ', BOSS]],
  ['an English sentence', `${TEAM} is paired with ${NORTH}.`, [TEAM, ' is paired with ', NORTH, '.']],
  ['a sentence’s own figures', `${TEAM} (${NORTH}) · 2 of 3 seats`, ['(', NORTH, ') ', TEAM, ' · 2 of 3 seats']],
  ['a Hebrew hyphen', `${TEAM}\u05be${NORTH}`, [NORTH, '-', TEAM]],
  ['a list’s semicolon', `${TEAM} ${NORTH}; `, [NORTH, ' ', TEAM, '; ']],
  ['figures after a name', `${isolated(`${TEAM} ${NORTH}`)} (3/5) +60`, [NORTH, ' ', TEAM, ' (3/5) +60']],
])('right-to-left order holds with %s', ([, text, fromLeft]) => {
  expect(inDrawingOrder(text).replaceAll('\u00a0', ' ')).toBe(fromLeft.join(''))
})

test('an empty workspace still gives a document', async () => {
  expect(await textOf({ candidates: [], positions: [], weights: true, breakdowns: true })).toContain(
    'There are no positions yet.',
  )
})
