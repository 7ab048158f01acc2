import { seededRandom } from '@main/domain/random'
import { workbook } from './workbooks'

const FIRST = 'Ada Bruno Chloé Dmitri Esra Farid Greta Hugo Inès Jonas'.split(' ')
const LAST = 'Abara Berg Costa Dubois Eze Fischer'.split(' ')
const SKILLS = ['Planning', 'Leadership', 'Excel', 'Negotiation', 'Driving', 'Customer care']

/** 57 seats. Two departments each have a Supervisor. */
const POSITIONS = [
  ['Supervisor', 'Yard', 3, 'Leadership', 'Driving'],
  ['Driver', 'Yard', 14, 'Driving', 'Customer care'],
  ['Dispatcher', 'Yard', 8, 'Planning', 'Driving'],
  ['Supervisor', 'Office', 3, 'Leadership', 'Excel'],
  ['Analyst', 'Office', 9, 'Excel', 'Planning'],
  ['Buyer', 'Office', 8, 'Negotiation', 'Excel'],
  ['Account manager', 'Sales', 12, 'Customer care', 'Negotiation'],
].map(([name, department, seats, ...skills]) => {
  const label = name === 'Supervisor' ? `${name} (${department})` : name
  return { name, department, seats, skills, label }
})

/**
 * 60 fictional employees, all of whom must be placed, and too few seats for them: the facts, and one workbook that holds
 * them. Some are typists, a post that is gone. `moreSheets` are added to the workbook, such as rules with a budget.
 */
export function reorganisation(moreSheets = {}) {
  const random = seededRandom(14)
  const below = (limit) => Math.floor(random() * limit)
  const labels = POSITIONS.map(({ label }) => label)
  const posts = POSITIONS.flatMap(({ label, seats }) => Array(seats - 1).fill(label))
  const people = LAST.flatMap((last) => FIRST.map((first) => `${first} ${last}`)).map((name, at) => {
    const open = [...labels]
    return {
      name,
      id: `E${101 + at}`,
      current: posts[at] ?? 'Typist',
      wishes: [0, 1].map(() => open.splice(below(open.length), 1)[0]),
      salary: 24_000 + 500 * below(40),
      location: ['Leeds', 'York', 'Hull'][below(3)],
      years: below(21),
      levels: Object.fromEntries(SKILLS.map((skill) => [skill, 1 + below(5)])),
    }
  })
  const facts = ['Salary', 'Location', 'Years of experience']
  const bytes = workbook({
    Employees: [
      ['ID', 'Name', 'Current position', 'Must place', 'First choice', 'Second choice', ...facts, ...SKILLS],
      ...people.map(({ id, name, current, wishes, salary, location, years, levels }) =>
        [id, name, current, 'yes', wishes, salary, location, years, Object.values(levels)].flat(),
      ),
    ],
    Positions: [
      ['Position', 'Department', 'Seats', 'Qualities'],
      ...POSITIONS.map(({ name, department, seats, skills }) => [name, department, seats, skills.join('; ')]),
    ],
    ...moreSheets,
  })
  return { people, positions: POSITIONS, bytes }
}
