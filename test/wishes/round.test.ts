import { expect, test } from 'vitest'
import { translator } from '@locales'
import { explainByName } from '@main/app/explain/by-name'
import { explainJson } from '@main/app/explain/explain-json'
import { planJson } from '@main/app/plan/plan-json'
import { statusOf } from '@main/app/session/status'
import { choicesOf } from '@main/domain/plan/choices'
import { countTransfers, transfersOf } from '@main/domain/plan/transfers'
import { switchesOf } from '@main/hosts/cli/plan-flags'
import { readApproved } from '@main/storage/records/approvals'
import { startApp } from '../support/app'

const { say } = translator('en')

async function twoForOnePost() {
  const app = await startApp()
  const buyer = await app.addPosition('Buyer', ['Sums'])
  const [ann, bob] = [await app.addCandidate('Ann', { Sums: 4.15 }), await app.addCandidate('Bob', { Sums: 4 })]
  const why = async (candidateId) =>
    (await app.run('explain.pair', { candidateId, positionId: buyer })).outcome.effects.map(say)
  return { ...app, buyer, ann, bob, why }
}

test('wishes and current positions change nothing until switched on, and answers tell them from fit', async () => {
  const { session, run, placements, buyer, ann, bob, why } = await twoForOnePost()
  await run('wishes.set', { ids: [bob], wishes: [[buyer]] })
  await run('candidates.setCurrentPosition', { ids: [bob], position: 'buyer' })
  expect([placements(), statusOf(session).workspace.round.offers]).toEqual([
    { Ann: 'Buyer' },
    { wishes: true, staying: true },
  ])

  await run('settings.updateRound', { wishPoints: 1000 })
  expect(await why(ann)).toEqual([
    'Total fit would rise by 3.00 points.',
    'Points for wishes would fall by 10.00.',
    'In all, the score would fall by 7.00 points.',
    'Ann fits 3 points better, but this is Bob’s first choice, worth 10.',
  ])
  expect(await run('plan.firmness', { ids: [bob] })).toMatchObject([{ firmness: 'clear', backup: 'Ann' }])
  expect(explainJson(explainByName(session.workspace.plan, 'Ann', 'Buyer'))).toMatchObject({
    loss: -0.03,
    scoreLoss: 0.07,
  })
  expect(planJson(session.workspace.plan)).toMatchObject({
    ...{ total: 0.8, score: 0.9, status: 'proved', gap: 0, rules: [] },
    assignments: [{ candidate: 'Bob', department: null, wishRank: 1, from: 'Buyer' }],
  })

  await run('settings.updateRound', { wishPoints: 0, movesFrom: 'today', moveThreshold: 500 })
  expect(await why(ann)).toContain(
    'Ann fits 3 points better, but Bob has this position already, and staying is worth 5.',
  )
  await run('overrides.set', { kind: 'pin', candidateId: ann, positionId: buyer })
  expect((await run('overrides.list')).rows).toMatchObject([{ cost: -300, scoreCost: 200, costByTerm: { stay: 500 } }])
})

test('a must-place person comes before a better fit, and one left out is told why', async () => {
  const { run, placements, ann, bob, why } = await twoForOnePost()
  await run('candidates.setMustPlace', { ids: [bob], mustPlace: true })
  expect(placements()).toEqual({ Bob: 'Buyer' })
  expect(await why(ann)).toContain('Someone who must be placed would be left without a position.')
  await run('candidates.setMustPlace', { ids: [ann], mustPlace: true })
  expect((await run('plan.moves')).rows).toMatchObject([
    { candidate: 'Bob', kind: 'without', why: { code: 'leftOut.taken', params: { positions: 'Buyer' } } },
    { candidate: 'Ann', kind: 'new', why: null },
  ])
})

test('a position that nobody applied for says so, and its remedies fill it', async () => {
  const { run, addPosition, placements, buyer, ann, bob } = await twoForOnePost()
  const positionId = await addPosition('Clerk', ['Sums'])
  await run('wishes.set', { ids: [ann, bob], wishes: [[buyer]] })
  await run('settings.updateRound', { appliedOnly: true })
  expect((await run('explain.pair', { candidateId: bob, positionId })).bars).toEqual([{ code: 'bar.notApplied' }])
  const { why, remedies } = await run('explain.vacancy', { positionId })
  expect([why.code, remedies[0].what.code, remedies.at(-1).what.code]).toEqual([
    'vacancy.nobodyApplied',
    'remedy.invite',
    'remedy.appliedOnly',
  ])
  await run('explain.applyRemedy', { positionId, what: remedies.at(-1).what })
  expect(Object.values(placements())).toEqual(['Buyer', 'Clerk'])
})

test('bad wishes and points are refused at their field, and change nothing', async () => {
  const { session, refusal, buyer, ann } = await twoForOnePost()
  const { plan } = session.workspace
  expect([
    await refusal('wishes.set', { ids: [ann], wishes: [[buyer], [buyer]] }),
    await refusal('wishes.set', { ids: [ann], wishes: [[99]] }),
    await refusal('candidates.setCurrentPosition', { ids: [ann], position: 99 }),
    await refusal('settings.updateRound', { wishPoints: 10_001 }),
  ]).toMatchObject([
    { code: 'error.wishedTwice', field: 'wishes' },
    { code: 'error.positionGone', field: 'wishes' },
    { code: 'error.positionGone', field: 'position' },
    { code: 'error.moveThreshold', field: 'wishPoints' },
  ])
  expect(session.workspace.plan).toBe(plan)
  expect(switchesOf({ wishPoints: '2,5', stayPoints: '0' })).toEqual({
    wishPoints: 250,
    movesFrom: 'today',
    moveThreshold: 0,
  })
  for (const wishPoints of ['-1', '100.01', 'ten', ''])
    expect(() => switchesOf({ wishPoints })).toThrow('cli.badPoints')
})

test('two departments can each have a Supervisor, and a deleted one stays as a name', async () => {
  const { session, run, refusal, buyer, ann } = await twoForOnePost()
  const yard = await run('positions.add', { name: 'Supervisor', department: 'Yard' })
  const shop = await run('positions.add', { name: 'Supervisor', department: 'Shop' })
  const labels = async () => (await run('positions.list')).map(({ label }) => label)
  expect(await labels()).toEqual(['Buyer', 'Supervisor (Yard)', 'Supervisor (Shop)'])
  expect(await refusal('positions.update', { id: shop, department: 'yard' })).toMatchObject({ field: 'department' })
  expect(say(await refusal('candidates.setCurrentPosition', { ids: [ann], position: 'Supervisor' }))).toContain(
    'Supervisor (Yard), Supervisor (Shop)',
  )
  expect(explainByName(session.workspace.plan, 'Ann', 'supervisor(shop)').answer.positionId).toBe(shop)

  await run('candidates.setCurrentPosition', { ids: [ann], position: 'Supervisor (Yard)' })
  await run('wishes.set', { ids: [ann], wishes: [[yard], [shop, buyer]] })
  await run('positions.delete', { ids: [yard] })
  expect(await labels()).toEqual(['Buyer', 'Supervisor'])
  expect(await run('candidates.get', { id: ann })).toMatchObject({
    currentPosition: 'Supervisor (Yard)',
    wishes: [[shop, buyer]],
  })
  expect((await run('plan.moves')).rows).toMatchObject([{ kind: 'moves', abolished: true, to: 'Buyer', wishRank: 1 }])
  await run('history.undo')
  expect(await run('candidates.get', { id: ann })).toMatchObject({
    currentPosition: yard,
    wishes: [[yard], [shop, buyer]],
  })
})

test('in the example, a point of the chart is the plan that choosing it gives, and an approval keeps its moves', async () => {
  const { session, run } = await startApp({ example: 'reorganisation', locale: 'ru' })
  const { rows, counts } = await run('plan.moves')
  expect(Object.values(counts)).not.toContain(0)
  expect(rows.map(({ candidate, from, to }) => `${candidate} ${from ?? ''} ${to ?? ''}`).join()).not.toMatch(/[a-z]/i)
  const choices = await run('wishes.choices')
  const approvalId = await run('approvals.add', { name: 'Весна' })

  const trials = await run('wishes.tradeOff')
  const last = trials.at(-1)
  expect(last.firstChoices).toBeGreaterThan(trials[0].firstChoices)
  await run('settings.updateRound', { wishPoints: last.wishPoints })
  const { totals } = await run('plan.summary')
  expect([await run('wishes.choices'), Math.round(totals.total / totals.filled)]).toEqual([
    last.choices,
    last.averageFit,
  ])
  const approved = readApproved(session.workspace.db, approvalId)
  expect([countTransfers(transfersOf(approved)), choicesOf(approved)]).toEqual([counts, choices])
})
