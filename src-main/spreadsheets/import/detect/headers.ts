import { nameKey } from '../../../domain/names/names'
import type { Cell } from '../../grid/cells'
import { anyWord, headerKey, whole, type WordList } from '../../words/lists'
import { isTotal } from '../../words/totals'
import { markedField, topicOfKey } from './facts'

/** A header that fits two kinds has the earlier one. */
const LISTED_KINDS = [
  'person',
  'name',
  'firstName',
  'middleName',
  'lastName',
  'id',
  'code',
  'login',
  'notes',
  'available',
  'pinnedTo',
  'ruledOutFor',
  'wishes',
  'appliedFor',
  'choice',
  'currentPosition',
  'mustPlace',
  'position',
  'team',
  'seats',
  'department',
  'minimumFit',
  'mustFill',
  'list',
  'negativeList',
  'trait',
  'traitId',
  'level',
  'score',
  'weight',
  'priority',
  'rater',
  'mustHave',
  'kind',
  'penalty',
  'penalties',
  'ruleOuts',
  'aliases',
  'fit',
  'rowNumber',
  'legend',
] as const

/**
 * `other` is a fact from a personnel file, and `record` a number that looks like a level but is none. `contact` stands
 * apart, since Email and Phone are skills in a call centre.
 */
export type HeaderKind = (typeof LISTED_KINDS)[number] | 'total' | 'contact' | 'other' | 'record'

const PATTERNS = LISTED_KINDS.map((kind) => [kind, whole(anyWord(`header.${kind}`))] as const)

/** `Notice (weeks)`, `Стаж, лет`: a length of time is no level. */
const DURATION = new RegExp(`[(,] ?${anyWord('clue.duration')}\\)?$`, 'iu')

/** What a header usually means, in any language. */
export function headerKindOf(header: Cell): HeaderKind | undefined {
  if (typeof header !== 'string' || header === '') return undefined
  if (markedField(header)) return 'other'
  if (header.length > 80) return undefined
  const key = headerKey(header)
  const listed = PATTERNS.find(([, pattern]) => pattern.test(key))?.[0]
  if (listed) return listed
  const topic = topicOfKey(key)
  if (topic) return topic === 'contact' ? topic : 'other'
  return isTotal(key, 'column') ? 'total' : DURATION.test(header) ? 'record' : undefined
}

const clues = new Map<WordList, RegExp>()

/** Whether a word of this list is anywhere in a header. */
export function mentions(header: string, list: WordList): boolean {
  if (!clues.has(list)) clues.set(list, new RegExp(`(?:^| )${anyWord(list)}(?: |$)`, 'u'))
  return clues.get(list)!.test(headerKey(header.slice(0, 200)))
}

/** The meaning of a header that is numbered (`Skill 2`), prefixed (`ID-name`) or double (`Name / Skill`). */
export function looseHeaderKindOf(header: string): HeaderKind | undefined {
  if (header.length > 80) return undefined
  return (
    headerKindOf(header.replace(/\s*\d+$/, '')) ??
    headerKindOf(header.split(/[/\\]/)[0]!) ??
    headerKindOf(header.split(/[-_.:]/).at(-1)!)
  )
}

export const NAMES_PEOPLE: readonly (HeaderKind | undefined)[] = ['person', 'name', 'firstName', 'lastName', 'login']

/** Whether a column with such a header says who or what each row is about. */
export const labelsRows = (kind: HeaderKind | undefined): boolean =>
  NAMES_PEOPLE.includes(kind) || ['position', 'team', 'trait', 'list', 'id'].includes(kind!)

const TO = `(?:[-–—]|${anyWord('scale.to')})`
const SCALE_IN_WORDS = new RegExp(
  `${anyWord('scale.word')}\\D{1,40}[01] ?${TO} ?(?<top>\\d{1,3})(?![\\d./-]\\d)` +
    `|(?<points>\\d{1,3})[- ]${anyWord('scale.points')}`,
  'iu',
)

/** The top of the scale that a title or a note speaks of, as in `Rate each skill from 1 to 4`. */
export function scaleSpokenOf(text: string): number | undefined {
  const { top, points } = SCALE_IN_WORDS.exec(text.slice(0, 300))?.groups ?? {}
  return Number(top ?? points) || undefined
}

const SHEET_NAMES = (['candidates', 'positions'] as const).map(
  (kind) => [kind, new RegExp(anyWord(`sheet.${kind}`), 'u')] as const,
)

/** What the name of a sheet or file suggests that it holds. */
export function kindNamed(name: string): 'positions' | 'candidates' | undefined {
  const key = nameKey(name.split(/[/\\]/).at(-1)!)
  return SHEET_NAMES.find(([, pattern]) => pattern.test(key))?.[0]
}
