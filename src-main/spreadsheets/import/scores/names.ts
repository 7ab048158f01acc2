import type { MessageKey } from '@locales'
import { Refusal, type Fault } from '../../../domain/refusal'
import { nameKey } from '../../../domain/names/names'
import { whole } from '../../words/lists'
import { anyTableWord } from '../../words/table-words'
import { parseNumber } from '../../grid/numbers'
import { cellOf, placeIn, type Cell, type Sheet } from '../../grid/cells'
import { headerKindOf, NAMES_PEOPLE, type HeaderKind } from '../detect/headers'
import { isText, isWord } from './cells'

const ABOUT_PEOPLE: readonly (HeaderKind | undefined)[] = ['id', 'code', 'rowNumber', 'department']

const NAME_PARTS = ['firstName', 'middleName', 'lastName'] as const

const NUMBER = whole(anyTableWord('header.number'))
const isCode = (title: Cell): boolean => /^\p{Lu}{2,3}$/u.test(String(title))

/** Among the scores, a lone N is more likely a job's letter than "number". */
function isIdentifier(title: Cell): boolean {
  const concept = headerKindOf(title)
  return (
    concept === 'id' || NUMBER.test(nameKey(String(title))) || (concept === 'rowNumber' && !/^n$/i.test(String(title)))
  )
}

/**
 * A score table's columns, led by the one whose header says that it holds names, and without the people's IDs.
 *
 * `rows` starts with the header. Where no header says so, the first column stays first.
 */
export function namesFirst(
  sheet: Sheet,
  [header, ...rows]: readonly number[],
  columns: number[],
): { columns: number[]; notes: Fault[]; nameParts?: number[] } {
  const title = (column: number): Cell => cellOf(sheet.rows, header!, column)
  const cells = (column: number): Cell[] => rows.map((row) => cellOf(sheet.rows, row, column))
  const about = (code: MessageKey, column: number): Fault => ({
    code,
    params: { text: String(title(column)).slice(0, 60) },
    place: placeIn(sheet, undefined, column),
  })
  const names = columns.find((column) => NAMES_PEOPLE.includes(headerKindOf(title(column))) && isText(cells(column)))
  if (names === undefined) {
    const [first, ...rest] = columns
    // With no header to vouch for the names, the cells must bear an ID out. Among CA and WA, ID is a place.
    const identifies = (column: number): boolean => {
      const filled = cells(column).filter((cell) => cell !== '')
      const others = rest.filter((other) => other !== column)
      return (
        others.length > 0 &&
        !(isCode(title(column)) && others.every((other) => isCode(title(other)))) &&
        new Set(filled).size === filled.length &&
        filled.every((cell) => isWord(cell) || Number.isInteger(parseNumber(cell)))
      )
    }
    const ids = isText(cells(first!)) ? rest.filter((column) => isIdentifier(title(column)) && identifies(column)) : []
    return {
      columns: columns.filter((column) => !ids.includes(column)),
      notes: ids.map((column) => about('scores.note.remarks', column)),
    }
  }

  const isAside = (column: number): boolean =>
    column < names ? ABOUT_PEOPLE.includes(headerKindOf(title(column))) : isIdentifier(title(column))
  const parts = NAME_PARTS.flatMap(
    (part) => columns.find((column) => headerKindOf(title(column)) === part && isText(cells(column))) ?? [],
  )
  const nameParts = parts.length > 1 && parts.includes(names) ? parts : undefined
  const scored = columns.filter((column) => column !== names && !nameParts?.includes(column) && !isAside(column))
  const notes = columns.filter(isAside).map((column) => about('scores.note.remarks', column))
  if (scored[0]! < names) {
    // With scores on both sides, those before the names are as likely a year or a staff number.
    if (scored.at(-1)! > names) {
      const { code, params, place } = about('scores.beforeNames', scored[0]!)
      throw new Refusal(code, params, { place })
    }
    notes.push(about('scores.note.names', names))
  }
  return { columns: [names, ...scored], notes, nameParts }
}
