import { expect, test, vi } from 'vitest'
import { readingsOf } from '@renderer/features/traits/typed-traits'

// The page's helpers reach for the window, which only a browser has.
vi.mock('@renderer/api/client', () => ({}))

const KNOWN = {
  communication: [],
  excel: ['', 'Sums', '', 'Pivot tables'],
  planning: [],
  'windows 7': [],
  'health, safety': [],
}
const find = (name) => KNOWN[name.toLowerCase()] && { levelWords: KNOWN[name.toLowerCase()] }
const told = (reading) => reading.map(({ name, level }) => (level === undefined ? name : `${name}=${level}`)).join('|')

test.each([
  ['Communication 3', 'Communication=3'],
  ['Communication 3.5', 'Communication=3.5'],
  ['Excel, Planning', 'Excel|Planning'],
  ['Rigging 2, Sailing 4', 'Rigging=2|Sailing=4'],
  ['Excel: 3; Rigging', 'Excel=3|Rigging'],
  ['Excel: pivot tables', 'Excel=3'],
  ['Windows 7', 'Windows 7'],
  ['Health, safety 4', 'Health, safety=4'],
  ['Driving (B, C)', 'Driving (B, C)'],
  ['Python 3', 'Python=3', 'Python 3'],
  ['Rigging, sailing', 'Rigging|sailing', 'Rigging, sailing'],
])('“%s” is understood, or has two readings to choose from', (text, ...readings) => {
  expect(readingsOf(text, find).map(told)).toEqual(readings)
})
