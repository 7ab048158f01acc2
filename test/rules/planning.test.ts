import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { statusOf } from '@main/app/session/status'
import * as engine from '@main/engine'
import { readApproved } from '@main/storage/records/approvals'
import { Workspace } from '@main/storage/workspace'
import { tempFolder } from '../support/files'
import { say, shop } from './support'

vi.mock('@main/engine', { spy: true })

const FREE = { Ann: 'Sales', Bob: 'Sales', Cy: 'Till' }
const WITHIN_100 = { Ann: 'Sales', Di: 'Sales', Cy: 'Till' }

async function start() {
  const app = await shop()
  vi.mocked(engine.startSearch).mockClear()
  onTestFinished(() => app.session.close())
  const edit = async (name, input) => {
    const result = await app.run(name, input)
    await app.run('plan.wait')
    return result
  }
  /** Asks as a screen does: again whenever an answer comes in. */
  async function ask(name, input, isPending = (result) => result.pending) {
    let result
    while (isPending((result = await app.run(name, input)))) await app.session.planning.idle()
    return result
  }
  const state = () => statusOf(app.session).workspace.plan
  const searches = () => vi.mocked(engine.startSearch).mock.calls.length
  return { ...app, edit, ask, state, searches, budget: (limit) => ({ kind: 'total', fieldId: app.salary, limit }) }
}

describe('the plan follows', () => {
  test('with no search if the Hungarian plan keeps the rules', async () => {
    const app = await start()
    await app.run('rules.add', app.budget(120))
    expect([app.state(), app.placements(), app.searches()]).toMatchObject([
      { status: 'proved', updating: false },
      FREE,
      0,
    ])
    expect(await app.run('rules.list')).toMatchObject([{ met: true, binds: false, areas: [{ value: 120 }] }])
  })

  test('after the edit is saved, and cannot leave the app until then', async () => {
    const app = await start()
    await app.run('rules.add', app.budget(100))
    expect(app.state()).toMatchObject({ updating: true, search: { timeLimitSeconds: 60 } })
    for (const [name, input] of [
      ['approvals.add', { name: 'Spring' }],
      ['report.plan', {}],
      ['export.table', { what: 'plan', format: 'csv' }],
      ['feedback.export', { candidateId: app.ann }],
    ])
      expect((await app.refusal(name, input)).code, name).toBe('error.planUpdating')

    await app.run('plan.wait')
    expect([app.state(), app.placements()]).toMatchObject([{ status: 'optimal', gap: 0, search: null }, WITHIN_100])
    expect(statusOf(app.session).lastChange).toMatchObject({ label: { code: 'did.rule.add' }, moved: 2, gain: -4000 })
    const id = await app.run('approvals.add', { name: 'Spring' })
    expect(readApproved(app.session.workspace.db, id)).toMatchObject({
      status: 'optimal',
      standings: [{ value: 100, met: true }],
    })
  })

  test('the newest edit only, and undo and redo bring back the plans that stood', async () => {
    const app = await start()
    const id = await app.run('rules.add', app.budget(50))
    await app.edit('rules.update', { id, limit: 100 })
    await app.edit('candidates.update', { id: app.ann, notes: 'Mornings' })
    expect([app.placements(), app.searches()]).toEqual([WITHIN_100, 1])
    await app.edit('rules.update', { id, limit: 90 })
    const within90 = { Bob: 'Sales', Di: 'Sales', Cy: 'Till' }
    expect(app.placements()).toEqual(within90)

    const after = async (name) => (await app.edit(name), [app.placements(), app.searches()])
    expect(await after('history.undo')).toEqual([WITHIN_100, 2])
    expect(await after('history.undo')).toEqual([WITHIN_100, 2])
    // The budget of 50 never got its plan.
    expect(await after('history.undo')).toEqual([{ Di: 'Sales', Cy: 'Till' }, 3])
    expect(await after('history.undo')).toEqual([FREE, 3])
    await app.edit('history.redo')
    expect(await after('history.redo')).toEqual([WITHIN_100, 3])
    await app.edit('history.redo')
    expect(await after('history.redo')).toEqual([within90, 3])
  })

  test('after a kill, and a current plan is not searched again on opening', async () => {
    const app = await start()
    await app.run('rules.add', app.budget(100))
    // What the disk holds if the process dies now.
    const killed = join(tempFolder(), 'killed.rolecast')
    copyFileSync(app.session.workspace.path, killed)
    app.session.open(killed)
    await app.edit('app.status')
    expect([app.placements(), app.searches()]).toEqual([WITHIN_100, 1])
    const reopened = Workspace.open(killed, { readOnly: true })
    reopened.close()
    expect([reopened.plan.status, reopened.plan.appointments]).toEqual([
      'optimal',
      app.session.workspace.plan.appointments,
    ])
  })

  test('as far as it got when stopped, and can be searched on', async () => {
    const app = await start()
    await app.run('rules.add', app.budget(100))
    await app.run('plan.stop')
    expect(app.state()).toMatchObject({ status: 'within', updating: false, cutShort: { code: 'rule.ended.stopped' } })
    expect((await app.run('rules.list'))[0].met).toBe(true)
    await app.edit('plan.searchAgain', { seconds: 30 })
    expect([app.state().status, app.placements()]).toEqual(['optimal', WITHIN_100])
  })

  test('with a checked plan if the engine breaks a rule', async () => {
    const app = await start()
    const { startSearch } = vi.mocked(engine)
    const overspent = { columnOf: Int32Array.of(0, 0, 1, 1), status: 'optimal', gap: 0, ended: 'finished' }
    const lie = () => ({ result: Promise.resolve(overspent), stop() {} })
    startSearch.mockImplementationOnce(lie).mockImplementationOnce(lie)
    await app.edit('rules.add', app.budget(100))
    expect(app.state()).toMatchObject({ status: 'within', gap: null, cutShort: { code: 'rule.ended.failed' } })
    expect((await app.run('rules.list'))[0].met).toBe(true)
  })
})

test('amounts add up as decimals, however many digits they have', async () => {
  const app = await start()
  const pay = (value) =>
    app.edit('fields.setValue', { ids: [app.ann, app.bob, app.cy, app.di], fieldId: app.salary, value })
  const outcome = () => [app.state().status, Object.keys(app.placements()).length]
  await pay(0.1)
  const id = await app.edit('rules.add', app.budget(0.3))
  expect(outcome()).toEqual(['proved', 3])
  await pay(500_000 / 12)
  await app.edit('rules.update', { id, limit: 100_000 })
  expect(outcome()).toEqual(['optimal', 2])
  // Three of these are over by a hair that the engine cannot hold.
  await pay(0.6666666666666667)
  await app.edit('rules.update', { id, limit: 2 })
  expect(outcome()).toEqual(['within', 2])
})

describe('answers keep the rules', () => {
  test('what a rule costs, why not, backups and override costs', async () => {
    const app = await start()
    await app.edit('rules.add', app.budget(100))
    await app.edit('rules.add', { kind: 'apart', people: [app.ann, app.cy] })
    expect(await app.run('rules.list')).toMatchObject(Array(2).fill({ cost: null, binds: null, pending: false }))
    const rules = await app.ask('rules.list', { costs: true }, (rows) => rows.some(({ pending }) => pending))
    expect(rules).toMatchObject([
      { binds: true, cost: { cost: 4000, exact: true } },
      { binds: false, cost: { moves: [] } },
    ])
    expect(say(rules[0].areas[0].text)).toBe('100 of 100')

    const bob = { candidateId: app.bob, positionId: app.sales }
    expect(await app.run('explain.pair', bob)).toMatchObject({ pending: true, outcome: null })
    // Without the budget Bob would take Di's seat, for a gain.
    const { outcome } = await app.ask('explain.pair', bob)
    expect([outcome.loss, outcome.moves.map(({ candidate }) => candidate)]).toEqual([2000, ['Bob', 'Ann']])
    expect(await app.run('plan.firmness', { ids: [app.ann] })).toEqual([])
    const firm = await app.ask('plan.firmness', { ids: [app.ann], search: true }, (rows) => rows.length === 0)
    expect(firm).toMatchObject([{ firmness: 'clear', backup: 'Bob' }])

    await app.edit('overrides.set', { kind: 'pin', ...bob })
    const { rows } = await app.ask('overrides.list', { costs: true }, (page) => page.rows[0].pending)
    expect(rows[0].cost).toBe(2000)
    await app.edit('rules.add', { kind: 'apart', people: [app.ann, app.bob] })
    const barred = await app.ask('explain.pair', { candidateId: app.ann, positionId: app.sales })
    expect([barred.outcome, barred.forbiddenBy.map(say)]).toEqual([null, [expect.stringContaining('Ann, Bob: never')]])
    expect([await app.run('explain.gain'), (await app.refusal('explain.robustness')).code]).toEqual([
      null,
      'error.notUnderRules',
    ])
    expect((await app.run('working.steps')).fault.code).toBe('working.teamRules')
  })

  test('a long search gives way to a newer question, and is answered in full after it', async () => {
    const app = await start()
    await app.edit('rules.add', app.budget(100))
    const [first, second] = [app.sales, app.till].map((positionId) => ({ candidateId: app.bob, positionId }))
    const begun = Promise.withResolvers()
    vi.mocked(engine.startSearch).mockImplementationOnce((_, { start }) => {
      const { promise, resolve } = Promise.withResolvers()
      begun.resolve()
      return {
        result: promise,
        stop: () => resolve({ columnOf: start, status: 'within', gap: null, ended: 'stopped' }),
      }
    })
    await app.run('explain.pair', first)
    await begun.promise
    expect((await app.ask('explain.pair', second)).outcome.exact).toBe(true)
    expect((await app.run('explain.pair', first)).outcome).toMatchObject({ loss: 2000, exact: true })
  })

  test('a vacancy, a shortfall and someone left out name the rule and what would mend it', async () => {
    const app = await start()
    await app.run('candidates.setMustPlace', { ids: [app.ann, app.bob, app.cy], mustPlace: true })
    await app.edit('rules.add', app.budget(80))
    const rule = 'the rule “Salary adds up to at most 80 in the whole plan”'
    expect(app.session.workspace.plan.vacancies).toMatchObject([{ reason: 'rule', seats: 1 }])
    const vacancy = await app.ask('explain.vacancy', { positionId: app.sales })
    expect(say(vacancy.why)).toContain(`would break ${rule}`)
    expect(say((await app.run('candidates.get', { id: app.bob })).whyLeftOut)).toContain(`would break ${rule}`)
    expect(vacancy.remedies.map(({ what }) => say(what))).toContain(`Switch off ${rule}`)
    await app.edit('explain.applyRemedy', { positionId: app.sales, what: vacancy.remedies.at(-1).what })
    expect(app.placements()).toEqual(FREE)

    await app.edit('rules.add', { kind: 'atLeast', traitId: app.firstAid, value: 3, limit: 1, scope: 'eachDepartment' })
    await app.edit('overrides.set', { kind: 'pin', candidateId: app.ann, positionId: app.sales })
    await app.edit('rules.add', { kind: 'atMost', fieldId: app.town, operator: '=', value: 'York', limit: 0 })
    expect((await app.run('plan.ruleWarnings')).rows.map(say)).toEqual([
      expect.stringMatching(/not met in Office: 0 of 1 needed\..*needed elsewhere.*Train or find 1 more/),
      expect.stringMatching(/Town = York.*1 of 0 allowed\. Pins break this rule/),
    ])
  })
})

test('erasing a person takes them out of rules, in approved plans and undo too', async () => {
  const app = await start()
  await app.edit('rules.add', { kind: 'apart', people: [app.ann, app.bob] })
  await app.edit('rules.add', { kind: 'apart', people: [app.ann, app.cy, app.di] })
  const id = await app.edit('approvals.add', { name: 'Spring' })
  const { bytes } = await app.run('privacy.export', { candidateId: app.bob, format: 'json' })
  expect(JSON.parse(Buffer.from(bytes).toString()).mentions).toEqual(['Ann, Bob: never in the same position'])
  expect(await app.edit('privacy.erase', { candidateId: app.ann })).toMatchObject({ rulesChanged: 2, complete: true })
  expect(await app.sentences()).toEqual(['Cy, Di: never in the same position'])
  expect(readApproved(app.session.workspace.db, id).matrix.inputs.rules).toMatchObject([{ people: [app.cy, app.di] }])
  await app.edit('history.undo')
  await app.edit('history.undo')
  expect(await app.sentences()).toEqual([])
})
