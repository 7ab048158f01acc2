import { expect, test } from 'vitest'
import { classicFiles, rolecast } from '../support/cli'

test.each([
  [[], 1.7238, [0.4467, 0.6333, 0.4667, 0.1771]],
  [['--ignore-negatives'], 2.5238, [0.6667, 0.8333, 0.6667, 0.3571]],
])('the classic case with flags %j totals %d', (flags, total, fits) => {
  const people = { Директор: 'Гобсек', Менеджер: 'Остап Бендер', Бухгалтер: 'Чичиков', Коммерсант: 'Собакевич' }
  expect(rolecast('plan', ...classicFiles(), ...flags, '--json').json()).toMatchObject({
    total,
    seats: 5,
    filled: 4,
    assignments: Object.entries(people).map(([position, candidate], at) => ({ position, candidate, fit: fits[at] })),
    vacancies: [{ position: 'Экономист', seats: 1, reason: 'too-few-candidates' }],
    unplaced: ['Плюшкин'],
  })
})

test('the English translation of the classic case has the same matrix', () => {
  const [russian, english] = ['ru', 'en'].map((language) =>
    rolecast('matrix', ...classicFiles(language), '--json').json(),
  )
  expect(english.fit).toEqual(russian.fit)
  expect(russian.fit[russian.candidates.indexOf('Гобсек')][russian.positions.indexOf('Директор')]).toBe(0.4467)
})

test('explain gives parts that sum to the fit, and moves whose fits account for the loss', () => {
  const answer = rolecast(
    'explain',
    ...classicFiles(),
    '--candidate',
    'гобсек',
    '--position',
    'Директор',
    '--json',
  ).json()
  const { candidates, positions, fit } = rolecast('matrix', ...classicFiles(), '--json').json()
  const fitOf = (candidate, position) => fit[candidates.indexOf(candidate)][positions.indexOf(position)] ?? 0
  const sum = (values) => values.reduce((a, b) => a + b)
  expect(answer).toMatchObject({ fit: 0.4467, appointed: true })
  expect(sum(answer.parts.map(({ value }) => value))).toBeCloseTo(0.4467, 4)
  expect(answer.moves).toContainEqual(expect.objectContaining({ candidate: 'Гобсек', from: 'Директор' }))
  expect(sum(answer.moves.map(({ candidate, from, to }) => fitOf(candidate, from) - fitOf(candidate, to)))).toBeCloseTo(
    answer.loss,
    9,
  )
})

test('explain names a person whom it does not know, and exits with 2', () => {
  const { status, stderr } = rolecast('explain', ...classicFiles(), '--candidate', 'Ноздрёв', '--position', 'Директор')
  expect([status, stderr]).toEqual([2, '--candidate: nobody has the name or ID “Ноздрёв”.\n'])
})
