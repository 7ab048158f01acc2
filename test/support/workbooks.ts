import { utils, write } from '@e965/xlsx'
import { seededRandom } from '@main/domain/random'

/** A workbook written by SheetJS. A sheet is its rows, or `{ rows, merges, hidden }`. */
export function workbook(sheets, bookType = 'xlsx', options = {}) {
  const book = utils.book_new()
  for (const [name, sheet] of Object.entries(sheets)) {
    const { rows, merges = [], hidden } = Array.isArray(sheet) ? { rows: sheet } : sheet
    const at = book.SheetNames.length
    utils.book_append_sheet(book, { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) }, name)
    if (hidden) utils.book_set_sheet_visibility(book, at, 1)
  }
  return write(book, { type: 'buffer', bookType, compression: true, ...options })
}

const FIRST =
  'Ada Bruno Chloé Dmitri Esra Farid Greta Hugo Inès Jonas Keiko Liam Mei Noor Oskar Priya Quinn Rosa Sami Tara'.split(
    ' ',
  )
const LAST = 'Abara Berg Costa Dubois Eze Fischer García Haddad Ito Jensen Kowal Lind Moreau Novak O’Neill'.split(' ')
const SKILLS = ['Excel', 'SQL', 'Python', 'Statistics', 'Negotiation', 'Presenting', 'Teamwork', 'Writing']
const WORDS = [null, '1 - Novice', 'Basic', 3, 'advanced', '✓']
const AREAS = ['Finance', 'Sales', 'Data', 'Operations', 'People']
const CITIES = ['Leeds', 'Bristol', 'Glasgow', 'Cardiff', 'Belfast']

/** 300 fictional graduates and 25 teams of 12: the facts, and a workbook that holds them as a busy office would. */
export function graduateIntake() {
  const random = seededRandom(7)
  const people = LAST.flatMap((last) =>
    FIRST.map((first) => ({
      first,
      last,
      levels: SKILLS.map(() => 1 + Math.floor(random() * 5)),
      late: random() < 0.1,
    })),
  )
  const teams = AREAS.flatMap((area, a) =>
    CITIES.map((city, c) => ({ name: `${area} ${city}`, seats: 12, skills: [a, (a + c + 1) % 8, (a + c + 3) % 8] })),
  )
  const rows = people.flatMap(({ first, last, levels, late }, at) => [
    ...(at > 0 && at % 100 === 0 ? [[]] : []),
    // The last skill is marked by letter, with no legend.
    [
      null,
      at + 1,
      first,
      ` ${last}`,
      `g${at + 1}@example.org`,
      ...levels.map((level, skill) => (skill === 7 && level === 3 ? 'p' : WORDS[level])),
      late ? 'yes' : 'no',
    ],
  ])
  const bytes = workbook({
    'Read me': [['Graduate intake. Everyone here is fictional.'], ['Ask the talent team before editing.']],
    Assessments: {
      rows: [
        [null, 'Graduate assessment centre results'],
        [],
        [
          null,
          '#',
          'First name',
          'SURNAME',
          'E-mail',
          'Technical',
          null,
          null,
          null,
          'People skills',
          null,
          null,
          null,
          'Weaknesses',
        ],
        [null, null, null, null, null, ...SKILLS, 'Lateness'],
        ...rows,
        [null, null, 'Average', null, null, ...SKILLS.map(() => 3.1)],
        [],
        [null, 'Exported from the assessment system'],
      ],
      merges: ['B1:N1', 'B3:B4', 'C3:C4', 'D3:D4', 'E3:E4', 'F3:I3', 'J3:M3'],
    },
    Teams: [
      ['Teams taking graduates'],
      [],
      ['Team', 'Headcount', 'Required skills'],
      ...teams.map(({ name, seats, skills }) => [
        name,
        seats,
        skills.map((at) => SKILLS[at].replace('Teamwork', 'Team work')).join('; '),
      ]),
      ['Total', 300],
    ],
  })
  return { people, teams, bytes }
}
