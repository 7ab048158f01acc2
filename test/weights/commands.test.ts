import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { pdfText } from '../support/files'

async function cashier(qualities = ['Accuracy', 'Warmth', 'Speed']) {
  const app = await startApp()
  const id = await app.addPosition('Cashier', qualities)
  const trait = (name) => app.idOf('trait', name)
  const command = (name) => (first, second, value) =>
    app.run(name, { id, first: trait(first), second: trait(second), value })
  const weights = async () => (await app.run('weights.get', { id })).qualities.map(({ weight }) => weight)
  return { ...app, id, trait, weights, answer: command('weights.answer'), ratio: command('weights.answerRatio') }
}
const closeTo = (numbers) => numbers.map((number) => expect.closeTo(number, 9))

test('an answer changes the weights, the best candidates and the plan, and undo takes it back', async () => {
  const { run, id, answer, addCandidate, placements } = await cashier(['Accuracy', 'Warmth'])
  await addCandidate('Ada', { Accuracy: 4 })
  await addCandidate('Bo', { Warmth: 5 })
  await addCandidate('Cy')
  await answer('Accuracy', 'Warmth', 2)
  expect(await run('weights.best', { id })).toMatchObject([
    { name: 'Ada', fit: 6000, appointed: true },
    { name: 'Bo', fit: 2500, appointed: false },
  ])
  await run('history.undo')
  expect(placements()).toEqual({ Bo: 'Cashier' })
  expect((await run('weights.get', { id })).weighed).toBe(false)
})

test('each method keeps its own answers while another is in use', async () => {
  const { run, id, trait, answer, ratio, weights } = await cashier(['Accuracy', 'Warmth'])
  await answer('Accuracy', 'Warmth', 2)
  await ratio('Warmth', 'Accuracy', 4)
  // Typing starts from the 20 and 80 on show.
  await run('weights.type', { id, traitId: trait('Warmth'), weight: 30 })
  for (const [method, expected] of Object.entries({ points: [0.75, 0.25], ratio: [0.2, 0.8], typed: [0.4, 0.6] })) {
    await run('weights.setMethod', { id, method })
    expect(await weights()).toEqual(closeTo(expected))
  }
})

test('removing the middle quality keeps the first above the last', async () => {
  const { run, id, trait, answer, weights } = await cashier()
  await answer('Accuracy', 'Warmth', 2)
  await answer('Warmth', 'Speed', 2)
  await run('positions.removeTrait', { id, traitId: trait('Warmth') })
  expect(await weights()).toEqual([0.75, 0.25])
})

test('a merged quality hands its answers on', async () => {
  const { run, id, trait, answer, ratio, weights } = await cashier()
  await ratio('Speed', 'Warmth', 9)
  await answer('Speed', 'Accuracy', 2)
  await answer('Speed', 'Warmth', 0)
  await run('traits.merge', { id: trait('Speed'), into: trait('Accuracy') })
  expect(await weights()).toEqual([0.25, 0.75])
  await run('weights.setMethod', { id, method: 'ratio' })
  expect(await weights()).toEqual(closeTo([0.9, 0.1]))
})

test('a circle is named and blocks no plan, and a ranking ends it', async () => {
  const { run, id, trait, answer, addCandidate, placements } = await cashier()
  await addCandidate('Ada', { Accuracy: 5 })
  await answer('Accuracy', 'Warmth', 2)
  await answer('Warmth', 'Speed', 2)
  await answer('Speed', 'Accuracy', 2)
  const [circle] = await run('weights.circles', { id })
  expect(circle.map(({ first }) => first)).toEqual(['Speed', 'Accuracy', 'Warmth'].map(trait))
  expect(placements()).toEqual({ Ada: 'Cashier' })
  await run('weights.rank', { id, tiers: [[trait('Accuracy')], [trait('Warmth'), trait('Speed')]] })
  expect(await run('weights.circles', { id })).toEqual([])
  expect(await run('weights.table', { id })).toMatchObject({ sums: [5, 2, 2], total: 9 })
})

test('bad answers are refused and change nothing', async () => {
  const { run, refusal, id, trait, weights } = await cashier(['Accuracy', 'Warmth'])
  const [first, second] = [trait('Accuracy'), trait('Warmth')]
  await run('weights.type', { id, traitId: first, weight: 0 })
  const cases = [
    ['weights.type', { traitId: second, weight: 0 }, 'error.weightsZero'],
    ['weights.type', { traitId: second, weight: -1 }, 'error.weight'],
    ['weights.answerRatio', { first, second, value: 10 }, 'weights.error.ratio'],
    ['weights.answer', { first, second: first, value: 2 }, 'error.gone'],
    ['weights.rank', { tiers: [[first], [first]] }, 'error.gone'],
  ]
  for (const [name, input, code] of cases) expect((await refusal(name, { id, ...input })).code).toBe(code)
  expect(await weights()).toEqual([0, 1])
})

test('the PDF names each position’s method and says how sound its answers are', async () => {
  const { run, trait, answer, addPosition, addCandidate } = await cashier()
  await answer('Accuracy', 'Warmth', 2)
  await answer('Warmth', 'Speed', 2)
  await answer('Speed', 'Accuracy', 2)
  const id = await addPosition('Baker', ['Accuracy', 'Warmth', 'Speed'])
  for (const [first, second, value] of [
    ['Accuracy', 'Warmth', 3],
    ['Accuracy', 'Speed', 5],
    ['Warmth', 'Speed', 4],
  ])
    await run('weights.answerRatio', { id, first: trait(first), second: trait(second), value })
  await addPosition('Porter', ['Speed', 'Warmth'])
  await addCandidate('Ada', { Accuracy: 5 })
  const text = await pdfText((await run('report.plan', { weights: true })).bytes)
  expect(text).toMatch(
    /Cashier Weighed by comparing the traits two at a time\. Some answers contradict each other: Speed over Accuracy/,
  )
  // With d = 3 × 4 / 5, (∛d + 1/∛d − 2) / 2 / 0.52 is 0.0825.
  expect(text).toMatch(
    /Baker Weighed by how much more one trait matters than another\. The answers agree well\. Their inconsistency is 8\.2%\..* Accuracy 5 62\.67%/,
  )
  expect(text).toMatch(/Porter Not weighed/)
})
