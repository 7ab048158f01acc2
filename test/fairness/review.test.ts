import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fairnessJson } from '@main/app/fairness/fairness-json'
import { fieldCalled, review } from '@main/app/fairness/review'
import { translator } from '@locales'
import { startApp } from '../support/app'
import { pdfText, pdftotext } from '../feedback/reading'
import { anyInputs, planOf } from '../support/staffing'

/** Six Owls and six Larks for six seats. Only one Lark can lift, and the Larks are the better packers. */
async function warehouse() {
  const app = await startApp()
  const id = await app.addPosition('Packer', ['Packing', 'Lifting'], { seats: 6 })
  const fieldId = await app.run('fields.add', { name: 'Chronotype', protected: true })
  for (let at = 0; at < 6; at++) {
    const owl = await app.addCandidate(`Ann ${at}`, { Packing: 2 + at / 2, Lifting: 5 })
    const lark = await app.addCandidate(`Bob ${at}`, { Packing: 2.25 + at / 2, Lifting: at === 0 ? 5 : 1 })
    await app.run('fields.setValue', { ids: [owl], fieldId, value: at % 2 ? 'OWL' : 'Owl' })
    await app.run('fields.setValue', { ids: [lark], fieldId, value: 'Lark' })
  }
  async function json(column = null) {
    const { plan } = app.session.workspace
    const scope = { field: fieldCalled(plan.matrix.inputs, 'chronotype'), column }
    return fairnessJson(plan, await review(plan, scope, translator('en'), () => {}))
  }
  const setLifting = (change) =>
    app.run('positions.updateQuality', { id, traitId: app.idOf('trait', 'Lifting'), ...change })
  return { ...app, id, fieldId, json, setLifting }
}

test('the quality, minimum fit or must-have behind a flag is named, and relaxing it does what was said', async () => {
  const { run, id, fieldId, json, setLifting, session } = await warehouse()
  const { revision } = session
  expect((await json()).causes).toMatchObject([
    { stage: 'appointed', group: 'Lark', kind: 'quality', trait: 'Lifting', passed: 3, share: 1, flagged: false },
  ])
  expect(session.revision).toBe(revision)

  await run('positions.update', { id, minimumFit: 6500 })
  expect((await json()).causes[0]).toMatchObject({ stage: 'eligible', kind: 'minimumFit', passed: 6 })
  await run('positions.update', { id, minimumFit: 0 })

  await setLifting({ mustHave: true })
  const { eligible, causes } = await json()
  expect(eligible).toMatchObject([
    { group: 'Owl', people: 6, passed: 6, ratio: 1, flagged: false },
    { group: 'Lark', people: 6, passed: 1, ratio: 1 / 6, flagged: true },
  ])
  expect(causes[0]).toMatchObject({ stage: 'eligible', kind: 'mustHave', trait: 'Lifting', positions: ['Packer'] })
  const { stages } = await run('fairness.review', { fieldId })
  expect(stages[0].findings[0]).toContain('Most of the difference comes from the must-have Lifting (Packer).')
  await setLifting({ mustHave: false })
  expect((await json()).eligible[1].passed).toBe(causes[0].passed)
})

test('a team rule on who is eligible can be what lies behind a flag', async () => {
  const { run, idOf, fieldId } = await warehouse()
  await run('rules.add', { kind: 'only', traitId: idOf('trait', 'Lifting'), value: 3 })
  const { stages } = await run('fairness.review', { fieldId })
  expect(stages[0].findings[0]).toMatch(
    /Most of the difference comes from the team rule .*Lifting.* 6 of 6 would be eligible/,
  )
})

test('only available people with a value are counted, and for a position only those who applied', async () => {
  const { run, idOf, fieldId, json, addPosition } = await warehouse()
  const driver = await addPosition('Driver', ['Lifting'])
  await run('candidates.setAvailable', { ids: [idOf('candidate', 'Ann 0')], available: false })
  await run('fields.setValue', { ids: [idOf('candidate', 'Ann 1')], fieldId, value: null })
  await run('wishes.set', { ids: [idOf('candidate', 'Bob 1'), idOf('candidate', 'Bob 2')], wishes: [[driver]] })
  const people = async (column) => (await json(column)).eligible.map(({ people }) => people)
  expect([await people(0), (await json()).withoutValue]).toEqual([[6, 4], 1])
  await run('settings.updateRound', { appliedOnly: true })
  expect([await people(0), await people(1), await people(null)]).toEqual([
    [4, 4],
    [6, 4],
    [6, 4],
  ])
  expect((await run('fairness.check', { fieldId })).summary).toContain('too small to mean much')
})

test('no values of a protected field change the plan', () => {
  const values = fc.array(fc.option(fc.constantFrom('a', 'b', 'c'), { nil: undefined }), { minLength: 1 })
  fc.assert(
    fc.property(anyInputs, values, (inputs, given) => {
      const field = { id: 999, name: 'Gender', type: 'text', protected: true }
      const candidates = inputs.candidates.map((person, at) => {
        const value = given[at % given.length]
        return { ...person, fields: { ...person.fields, ...(value && { [field.id]: value }) } }
      })
      const [before, after] = [planOf(inputs), planOf({ ...inputs, fields: [...inputs.fields, field], candidates })]
      expect([after.matrix.cells, after.columnOf, after.tied]).toEqual([
        before.matrix.cells,
        before.columnOf,
        before.tied,
      ])
    }),
    { numRuns: 150 },
  )
})

test.skipIf(!pdftotext)('a protected value is in no staffing table, and in the appendix only if asked', async () => {
  const { run, fieldId, placements, idOf } = await warehouse()
  const before = placements()
  await run('fields.setValue', { ids: [idOf('candidate', 'Ann 5')], fieldId, value: 'Lark' })
  await run('fields.setValue', { ids: [idOf('candidate', 'Ann 0')], fieldId, value: 'Wren' })
  expect(placements()).toEqual(before)

  const tables = [
    JSON.stringify(await run('plan.lines', {})),
    Buffer.from((await run('export.table', { what: 'plan', format: 'csv' })).bytes).toString(),
    pdfText((await run('report.plan', { weights: true, breakdowns: true, method: true })).bytes),
  ]
  for (const text of tables) {
    expect(text).toContain('Ann 5')
    expect(text).not.toMatch(/Chronotype|Owl|Lark|Wren/i)
  }

  const approvalId = await run('approvals.add', { name: 'Spring' })
  await run('fields.delete', { ids: [fieldId] })
  const { bytes, warnings } = await run('report.plan', { approvalId, fairnessBy: [fieldId] })
  const appendix = pdfText(bytes).split('Fairness check')[1]
  expect(appendix).toMatch(/not a legal finding.* Lark 7 of 7 .* Lark 2 of 7 29%/)
  expect(appendix).not.toMatch(/Ann|Bob/)
  expect(warnings).toEqual([{ code: 'fairness.smallGroups' }])
})
