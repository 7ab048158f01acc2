import { expect, onTestFinished, test } from 'vitest'
import { pdfText } from '../support/files'
import { shop } from './support'

test('the PDF tells how each rule stands and what is known, and an anonymous one names nobody', async () => {
  const app = await shop()
  onTestFinished(() => app.session.close())
  const text = async (options) => pdfText((await app.run('report.plan', { method: true, ...options })).bytes)
  await app.run('rules.add', { kind: 'apart', people: [app.ann, app.bob] })
  await app.run('rules.add', { kind: 'atMost', fieldId: app.town, operator: '=', value: 'Hull', limit: 0 })
  await app.run('rules.add', { kind: 'atLeast', traitId: app.firstAid, value: 5, limit: 1 })
  await app.run('plan.stop')
  const stopped = await text()
  expect(stopped).toMatch(/best plan found under the team rules.*It ended early, so a better plan may exist/)
  expect(stopped).not.toMatch(/Hungarian|is proved|found none better/)

  await app.run('plan.searchAgain')
  await app.run('plan.wait')
  const approvalId = await app.run('approvals.add', { name: 'Spring' })
  const named = await text({ approvalId })
  expect(named).toMatch(/found none better.*1 team rule is not met.*Ann, Bob: never in the same/)
  expect(named).toMatch(/Town = Hull.*Not met 0 of 1 needed\. Nobody who would count/)
  expect(await text({ anonymous: true })).not.toMatch(/Ann|Bob|Hull/)
})
