import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { filesUnder } from '../storage/support'
import { pdfText } from '../support/files'
import { panelApp } from './support'

const SPLIT = { Ann: { Pat: 5, Quinn: 4, Rae: 1 }, Bob: { Pat: 4, Quinn: 4 } }
const leaks = (home, text) => filesUnder(home).filter((file) => readFileSync(file).includes(text))

async function meetingOf({ run, session }) {
  let meeting
  do {
    await session.planning.idle()
    meeting = await run('raters.meeting', { limit: 100, maxSearches: 100 })
  } while (meeting.peopleChecked < meeting.people)
  return meeting.rows.map(({ candidate, kind, traits, outcomes }) => [
    `${candidate} ${kind} ${traits.map(({ name }) => name)}`,
    ...outcomes.map(({ level, moves }) => `${level}: ${moves.map((move) => `${move.candidate} ${move.to}`).sort()}`),
  ])
}

test('the mean counts until a level is agreed, and a missing rating is no 0', async () => {
  const { levels, placements, agree, rate } = await panelApp(SPLIT)
  expect(levels()).toEqual({ Ann: { Talk: 10 / 3 }, Bob: { Talk: 4 } })
  expect(placements()).toEqual({ Bob: 'Sales' })
  await agree('Ann', 5)
  await rate('Ann', 'Rae', 0)
  expect(placements()).toEqual({ Ann: 'Sales' })
  await agree('Ann', null)
  expect(levels().Ann).toEqual({ Talk: 3 })
})

test('the meeting starts with what could change the plan, and loses what is settled', async () => {
  const app = await panelApp({ Cy: { Pat: 0, Rae: 3 }, Ann: { Pat: 5, Rae: 2.5 }, Bob: { Pat: 4 } })
  await app.addCandidate('Dee')
  expect(await meetingOf(app)).toEqual([
    ['Ann disagreement Talk', '5: Ann Sales,Bob null'],
    ['Dee missing Talk', '5: Bob null,Dee Sales'],
    ['Cy disagreement Talk'],
  ])
  await app.agree('Ann', 5)
  expect(await meetingOf(app)).toEqual([['Cy disagreement Talk'], ['Dee missing Talk']])
})

test('the meeting list keeps to team rules, and searches only as much as it is allowed', async () => {
  const app = await panelApp({ Ann: { Pat: 5, Rae: 1 }, Bob: { Pat: 4 }, Cy: { Pat: 3.5 }, Dee: { Pat: 0, Rae: 5 } })
  const { run, idOf, sales, session } = app
  await run('positions.update', { id: sales, seats: 2 })
  expect(await meetingOf(app)).toContainEqual(['Ann disagreement Talk', '5: Ann Sales,Cy null'])
  // Ann costs too much to sit beside anyone.
  const fieldId = await run('fields.add', { name: 'Salary', type: 'number' })
  for (const [name, value] of Object.entries({ Ann: 90, Bob: 40, Cy: 40, Dee: 40 }))
    await run('fields.setValue', { ids: [idOf('candidate', name)], fieldId, value })
  await run('rules.add', { kind: 'total', fieldId, limit: 100 })
  const waiting = async () => (await run('raters.meeting', { maxSearches: 0 })).waiting
  await expect.poll(waiting).toBe('leave')
  await session.planning.idle()
  expect(await waiting()).toBe('leave')
  expect(await meetingOf(app)).toEqual([['Dee disagreement Talk', '5: Cy null,Dee Sales'], ['Ann disagreement Talk']])
})

test('a scorecard lists the weightiest quality first, and can hide all that rests on the others', async () => {
  const { run, rate, agree, idOf, addPosition, addCandidate } = await panelApp(SPLIT)
  await addPosition('Buyer', ['Sums', 'Talk'])
  await addCandidate('Cy', {}, { Late: 1 })
  await rate('Ann', 'Pat', 5, { trait: 'Sums', comment: 'Quick' })
  await agree('Ann', 4)
  const card = (blind) =>
    run('scorecard.get', { candidateId: idOf('candidate', 'Ann'), raterId: idOf('rater', 'Rae'), blind })
  const lines = ({ sections: { asked, negative } }) =>
    [...asked, ...negative].map(({ trait, own, level, opinions }) => [trait.name, own, level, opinions.length])
  expect(lines(await card(false))).toEqual([
    ['Talk', 1, 4, 3],
    ['Sums', null, 5, 1],
    ['Late', null, null, 0],
  ])
  const blind = await card(true)
  expect(lines(blind)).toEqual([
    ['Talk', 1, 1, 0],
    ['Sums', null, null, 0],
    ['Late', null, null, 0],
  ])
  expect(blind.fits.map(({ fit, appointed }) => [fit, appointed])).toEqual([
    [2000, false],
    [1000, false],
  ])
})

test('a rater can be renamed, merged and removed, and each step undone', async () => {
  const { run, refusal, rate, idOf, said } = await panelApp({ Ann: { Pat: 5, Patt: 1 }, Bob: { Patt: 2, Rae: 3 } })
  await rate('Ann', 'Patt', 1, { comment: 'Shy' })
  const [pat, patt, before] = [idOf('rater', 'Pat'), idOf('rater', 'Patt'), said()]
  expect(await refusal('raters.rename', { id: patt, name: 'pat' })).toMatchObject({ code: 'error.raterTaken' })
  await run('raters.merge', { id: patt, into: pat })
  await run('raters.rename', { id: pat, name: 'Pam' })
  expect([said(), said('comments')]).toEqual([
    ['Ann Talk Pam 5', 'Bob Talk Pam 2', 'Bob Talk Rae 3'],
    ['Ann Talk Pam Shy'],
  ])
  await run('raters.delete', { id: pat })
  expect([said(), said('comments')]).toEqual([['Bob Talk Rae 3'], []])
  for (let step = 0; step < 3; step++) await run('history.undo')
  expect(said()).toEqual(before)
})

test.each(['present', 'removed'])('erasing a %s rater leaves no name or comment in any file', async (state) => {
  const app = await panelApp({ Ann: { Pat: 5, Zenobia: 1 }, Bob: { Pat: 4 } })
  const { run, rate, home } = app
  await rate('Ann', 'Zenobia', 1, { comment: 'Mumbles' })
  await rate('Ann', 'Pat', 5, { comment: 'Fluent' })
  await run('approvals.add', { name: 'Spring' })
  await run('backups.make')
  const id = app.idOf('rater', 'Zenobia')
  await run('raters.rename', { id, name: 'Thornbury' })
  if (state === 'removed') await run('raters.delete', { id })
  expect(await run('raters.former')).toEqual(state === 'removed' ? [expect.stringMatching(/Thornbury|Zenobia/)] : [])
  const [secrets, before] = [['Zenobia', 'Thornbury', 'Mumbles'], app.levels()]
  for (const secret of secrets) expect(leaks(home, secret)).not.toEqual([])

  expect(await run('raters.erase', { name: 'Thornbury' })).toMatchObject({ complete: true, moves: [] })
  expect(secrets.flatMap((secret) => leaks(home, secret))).toEqual([])
  expect([app.levels(), app.said('comments')]).toEqual([before, ['Ann Talk Pat Fluent']])
  expect(await run('raters.former')).toEqual([])
})

test('ratings and comments are in the personal export, and are erased with the person', async () => {
  const { run, rate, idOf, home, said } = await panelApp(SPLIT)
  await rate('Ann', 'Rae', 1, { comment: 'Mumbles' })
  await run('approvals.add', { name: 'Spring' })
  await run('backups.make')
  const candidateId = idOf('candidate', 'Ann')
  const { bytes } = await run('privacy.export', { candidateId, format: 'json' })
  const text = JSON.stringify(JSON.parse(Buffer.from(bytes)))
  expect(text).toContain('{"trait":"Talk","rater":"Quinn","level":4}')
  expect(text).toContain('{"trait":"Talk","rater":"Rae","comment":"Mumbles"}')
  await run('privacy.erase', { candidateId })
  expect([leaks(home, 'Mumbles'), said()]).toEqual([[], ['Bob Talk Pat 4', 'Bob Talk Quinn 4']])
})

test('the PDF’s appendix says how many ratings stand behind a level', async () => {
  const { run, agree, sales } = await panelApp(SPLIT)
  await run('positions.update', { id: sales, seats: 2 })
  await agree('Bob', 5)
  const text = String(await pdfText((await run('report.plan', { breakdowns: true })).bytes)).replace(/\s+/g, ' ')
  expect(text).toContain('Talk (3.33/5, 3 ratings)')
  expect(text).toContain('Talk (5/5, agreed after 2 ratings)')
})
