import { LIMITS } from '../../../domain/limits'
import { nameKey, tidyName } from '../../../domain/names/names'
import { anyWord, whole } from '../../words/lists'
import { excerpt, someOf } from '../findings'
import { saysNothing } from './lists'
import { askAboutClash, rowsReader } from './person-rows'
import type { Posts } from './posts'
import { isErrorCell, type Reading } from './reading'
import type { PostRecord } from './records'
import type { OpenPerson } from './same-person'

const MAX_COMPARED = 200
const NO_POST = whole(anyWord('cell.noPost'))

/** Each person's current position, or undefined for a table with no such column. */
export function readCurrentPositions(
  reading: Reading,
  posts: Posts,
  people: readonly OpenPerson[],
): (PostRecord | null)[] | undefined {
  const { table, findings, known } = reading
  const [column] = reading.columns('current-position')
  if (!column) return undefined
  const department = table.columns.find(({ concept }) => concept === 'department')
  /** The first row of each name that is no position. */
  const gone = new Map<string, number>()

  function postAt(row: number): PostRecord | null {
    const cells = table.rows[row]!
    const name = tidyName(String(cells[column!.at] ?? '')).slice(0, LIMITS.nameLength)
    const found = posts.called(name)
    if (!found?.length && (saysNothing(name) || NO_POST.test(nameKey(name)) || isErrorCell(name))) return null
    if (!found) return { name }
    if (found.length === 1) return found[0]!
    if (found.length === 0 && !gone.has(name)) gone.set(name, row)
    // The person's own department tells two positions of one name apart.
    const own = department && nameKey(String(cells[department.at] ?? ''))
    const match = found.find((position) => nameKey(position.department) === own)
    if (found.length > 1 && !match) posts.ask(name, table.place(row, column!.at), 'import.ask.whichPosition')
    return match ?? { name }
  }

  const read = rowsReader(reading)
  const current = people.map((person) => {
    const { value, clash } = read(person, postAt)
    if (clash !== undefined) askAboutClash(reading, [column], person, clash)
    return value
  })
  if (gone.size === 0 || known.positions.length === 0) return current
  const [first] = gone.values()
  findings.note(table.place(first, column.at), 'import.note.postsGone', {
    count: gone.size,
    names: someOf([...gone.keys()]),
  })
  for (const [name, row] of [...gone].slice(0, MAX_COMPARED)) {
    const [like] = posts.like(name)
    if (like)
      findings.note(table.place(row, column.at), 'import.note.postLike', {
        name: excerpt(name),
        like: posts.label(like),
      })
  }
  return current
}
