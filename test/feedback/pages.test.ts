import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planningAgain } from '@main/app/fairness/plan-again'
import { pagesZip } from '@main/app/feedback/pages'
import { leastGain } from '@main/domain/feedback/least-gain'
import { isEligible, cellAt } from '@main/domain/fit/matrix'
import { UNPLACED } from '@main/domain/plan/plan'
import { Refusal } from '@main/domain/refusal'
import { startApp } from '../support/app'
import { anyInputs, planOf } from '../support/staffing'
import { pdfText, pdftotext, unzip, unzipped } from './reading'

const withReaders = test.skipIf(!pdftotext || !unzip)

async function shop() {
  const app = await startApp()
  const buyer = await app.addPosition('Buyer', ['Haggling', 'Excel'])
  const clerk = await app.addPosition('Clerk', ['Filing'])
  const ann = await app.addCandidate('Ann Archer', { Haggling: 5, Excel: 3 })
  const bob = await app.addCandidate('Bob Baker', { Haggling: 5, Excel: 1 }, { Lateness: 4 })
  const cat = await app.addCandidate('Cat Cooper', { Filing: 4, Haggling: 4, Excel: 3 })
  const page = (candidateId, more) => app.run('feedback.page', { candidateId, ...more })
  const gainOf = async (...asked) =>
    (await page(...asked)).sections.at(-1).lists[0]?.lines.map((one) => `${one.trait} ${one.text}`)
  return { ...app, buyer, clerk, ann, bob, cat, page, gainOf }
}

test('the page gives the outcome, a development plan, and a gain that is just enough', async () => {
  const { run, page, gainOf, ann, bob, buyer, idOf, placements } = await shop()
  expect(await page(ann)).toMatchObject({
    outcome: expect.stringContaining('Buyer'),
    sections: [
      {
        lists: [
          { title: 'Your strengths', lines: [{ trait: 'Haggling' }] },
          { title: expect.stringContaining('development plan'), lines: [{ text: 'your level 3, asked for 5' }] },
        ],
      },
    ],
  })

  await run('wishes.set', { ids: [bob], wishes: [[buyer]] })
  expect(await gainOf(bob)).toEqual(['Excel from 1 to 4'])
  const approvalId = await run('approvals.add', { name: 'Spring' })
  const rate = (level) =>
    run('candidates.setLevels', { cells: [{ candidateId: bob, traitId: idOf('trait', 'Excel'), level }] })
  await rate(3)
  expect(placements()['Bob Baker']).toBeUndefined()
  await rate(4)
  expect(placements()['Bob Baker']).toBe('Buyer')
  expect(await gainOf(bob, { approvalId })).toEqual(['Excel from 1 to 4'])
})

test('someone appointed is told what would have won them a higher wish, unless they are pinned', async () => {
  const { run, gainOf, page, cat, buyer, clerk, addCandidate } = await shop()
  await addCandidate('Dan Draper', { Filing: 3.9 })
  await run('wishes.set', { ids: [cat], wishes: [[buyer], [clerk]] })
  expect(await gainOf(cat)).toEqual(['Haggling from 4 to 5', 'Excel from 3 to 4'])
  await run('overrides.set', { kind: 'pin', candidateId: cat, positionId: clerk })
  expect((await page(cat)).sections.at(-1).paragraphs[0]).toContain('We found no improvement')
})

test('the gain keeps to the team rules', async () => {
  const { run, gainOf, ann, bob, buyer, idOf } = await shop()
  const traitId = idOf('trait', 'Filing')
  await run('wishes.set', { ids: [bob], wishes: [[buyer]] })
  await run('candidates.setLevels', { cells: [{ candidateId: ann, traitId, level: 2 }] })
  await run('rules.add', { kind: 'only', traitId, value: 2 })
  expect(await gainOf(bob)).toEqual(['Excel from 1 to 4', 'Filing from not assessed to 2'])
})

test('under a budget, no gain is promised to someone whom it cannot pay for', async () => {
  const { run, session, page, gainOf, ann, bob, cat } = await shop()
  const fieldId = await run('fields.add', { name: 'Pay', type: 'number' })
  await run('fields.setValue', { ids: [ann, cat], fieldId, value: 40 })
  await run('fields.setValue', { ids: [bob], fieldId, value: 90 })
  const free = await gainOf(bob)
  expect(free).toHaveLength(1)
  const id = await run('rules.add', { kind: 'total', fieldId, limit: 80 })
  await session.planning.idle()
  const approvalId = await run('approvals.add', { name: 'Lean' })
  for (const from of [null, approvalId])
    expect((await page(bob, { approvalId: from })).sections.at(-1).paragraphs[0]).toMatch(/^We found no improvement/)
  await run('rules.update', { id, limit: 130 })
  await session.planning.idle()
  expect(await gainOf(bob)).toEqual(free)
})

test('negative traits appear only if the manager says so, even as a reason', async () => {
  const { run, page, gainOf, bob, buyer, idOf } = await shop()
  await run('wishes.set', { ids: [bob], wishes: [[buyer]] })
  await run('positions.addNegativeRules', { id: buyer, names: ['Lateness'] })
  await run('positions.updateNegativeRule', {
    id: buyer,
    traitId: idOf('trait', 'Lateness'),
    penalty: null,
    rulesOut: true,
  })
  const hidden = JSON.stringify(await page(bob))
  expect(hidden).not.toContain('Lateness')
  expect(hidden).toMatch(/A rule or decision.*We found no improvement/)
  expect(await gainOf(bob, { withNegatives: true })).toEqual(['Excel from 1 to 4', 'Lateness from 4 to 0'])
})

test('after an erasure, an approved plan has no page for that person and promises no gain', async () => {
  const { run, refusal, page, ann, bob } = await shop()
  const approvalId = await run('approvals.add', { name: 'Spring' })
  await run('privacy.erase', { candidateId: ann })
  expect((await run('feedback.people', { approvalId })).rows.map(({ name }) => name)).toEqual([
    'Bob Baker',
    'Cat Cooper',
  ])
  expect((await refusal('feedback.page', { approvalId, candidateId: ann })).code).toBe('error.gone')
  expect((await page(bob, { approvalId })).sections.at(-1).paragraphs[0]).toContain('can no longer be worked out')
})

test('for someone not placed, the gain works and no fewer steps would have', async () => {
  let found = 0
  await fc.assert(
    fc.asyncProperty(anyInputs, fc.nat(), async (inputs, pick) => {
      const plan = planOf(inputs)
      const [row, column] = [plan.columnOf.indexOf(UNPLACED), pick % inputs.positions.length]
      if (row < 0) return
      const [person, planAgain] = [inputs.candidates[row], await planningAgain(plan, () => {})]
      const after = (levels) =>
        planAgain({
          ...inputs,
          candidates: inputs.candidates.with(row, { ...person, levels: { ...person.levels, ...levels } }),
        })

      let options = [{ steps: 0, levels: {} }]
      const stepsTo = (traitId, level) => Math.ceil(level - (person.levels[traitId] ?? 0))
      for (const { traitId, requiredLevel } of inputs.positions[column].qualities) {
        const raised = Array.from({ length: Math.max(0, stepsTo(traitId, requiredLevel)) }, (_, at) => at + 1)
        options = options.flatMap(({ steps, levels }) => [
          { steps, levels },
          ...raised.map((by) => ({
            steps: steps + by,
            levels: { ...levels, [traitId]: Math.min(requiredLevel, (person.levels[traitId] ?? 0) + by) },
          })),
        ])
      }
      const gain = await leastGain(plan, row, [column], false, planAgain)
      const size = gain ? Object.entries(gain.levels).reduce((sum, [id, to]) => sum + stepsTo(id, to), 0) : Infinity
      for (const { levels } of options.filter(({ steps }) => steps < size)) {
        const { columnOf, matrix } = await after(levels)
        expect(columnOf[row] === column && isEligible(cellAt(matrix, row, column))).toBe(false)
      }
      if (!gain) return
      found++
      expect((await after(gain.levels)).columnOf[row]).toBe(gain.column)
    }),
    { numRuns: 250 },
  )
  expect(found).toBeGreaterThan(15)
})

withReaders('no page holds another name, a rater, a protected field or anything that the manager wrote', async () => {
  const { run, session, ann, bob, cat, clerk, buyer, idOf } = await shop()
  const fieldId = await run('fields.add', { name: 'Faith', protected: true })
  await run('fields.setValue', { ids: [ann, bob, cat], fieldId, value: 'Quaker' })
  await run('candidates.update', { id: bob, notes: 'Secret: slower than Ann Archer' })
  await run('overrides.set', { kind: 'rule-out', candidateId: bob, positionId: clerk, reason: 'Secret feud' })
  await run('wishes.set', { ids: [bob, cat], wishes: [[buyer], [clerk]] })
  const raterId = await run('raters.add', { name: 'Rita Reeve' })
  await run('raters.rate', {
    ratings: [{ raterId, candidateId: bob, traitId: idOf('trait', 'Filing'), level: 2, comment: 'Secret' }],
  })
  await run('settings.update', { name: 'Secret successor to Cat Cooper' })
  const approvalId = await run('approvals.add', { name: 'Secret round' })

  const names = session.workspace.records.all('candidate').map(({ name }) => name)
  for (const from of [null, approvalId]) {
    const files = unzipped((await run('feedback.exportAll', { approvalId: from, withNegatives: true })).bytes)
    expect([...files.keys()]).toEqual(names.map((name) => `${name}.pdf`))
    for (const name of names) {
      // The markup holds the file's title and other properties as well as its text.
      const text = pdfText(files.get(`${name}.pdf`), '-htmlmeta')
      const words = names.flatMap((one) => one.split(' '))
      expect(words.filter((word) => text.includes(word))).toEqual(name.split(' '))
      expect(text).not.toMatch(/Rita|Reeve|Faith|Quaker|Secret/)
    }
    expect(pdfText(files.get('Bob Baker.pdf'))).toMatch(/Lateness.*Filing your level 2, asked for 5/)
  }
})

withReaders('file names are safe and distinct, a password locks each page, and the work can be cancelled', async () => {
  const { run, session, addPosition, addCandidate } = await startApp()
  await addPosition('Clerk', ['Filing'])
  for (const name of ['../a/b', 'A:B', 'a?b', 'CON', 'Пётр']) await addCandidate(name)
  const { bytes, warnings } = await run('feedback.exportAll', { password: 'open sesame' })
  const files = unzipped(bytes)
  expect([...files.keys()].sort()).toEqual(['A B 2.pdf', '_CON.pdf', 'a b 3.pdf', 'a b.pdf', 'Пётр.pdf'])
  expect(() => pdfText(files.get('Пётр.pdf'))).toThrow(/password/)
  expect(pdfText(files.get('Пётр.pdf'), '-upw', 'open sesame')).toContain('Feedback for Пётр')
  expect(warnings).toEqual([{ code: 'feedback.zipNames' }])

  const seen = new Set()
  function progress(_, done) {
    if (seen.add(done).size === 3) throw new Refusal('error.cancelled')
  }
  const source = { plan: session.workspace.plan, withNegatives: false, words: session.words, progress }
  await expect(pagesZip(source, 'everyone', { paper: 'A4', date: '2030-01-01' })).rejects.toThrow('error.cancelled')
  expect([...seen]).toEqual([0, 0.2, 0.4])
})
