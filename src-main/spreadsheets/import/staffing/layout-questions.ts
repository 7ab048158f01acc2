import type { Place } from '../../../domain/refusal'
import { WISH_ROLES, type ColumnRole, type RecordKind } from '../choices'
import { LISTS, NAME_ROLE, TRAIT_ROLE, type Doubt, type Meanings } from '../detect/column-roles'
import { flagName } from '../detect/columns'
import { mentions } from '../detect/headers'
import { holdsLevels, holdsText, looksLike } from '../detect/looks'
import type { Column } from '../detect/table-layout'
import { excerpt, someOf, type Question } from '../findings'
import { NAME_PARTS } from './candidates'
import type { Reading } from './reading'

export const NAMES: Record<RecordKind, readonly ColumnRole[]> = {
  candidates: [...NAME_PARTS, 'id'],
  positions: ['position'],
  traits: ['trait'],
}
const TRAITS: readonly ColumnRole[] = ['grid', 'negative-grid', ...LISTS, 'trait', 'quality']

export const headerPlace = ({ table }: Reading, column?: number): Place =>
  table.place(table.start > 0 ? table.start - 1 : undefined, column)

/** A table with no traits is fine as an update of seats or availability. Otherwise a column was probably missed. */
function lacksTraits(reading: Reading, kind: RecordKind, unknown: readonly Column[]): boolean {
  if (kind === 'traits' || reading.choices.namesOnly || reading.columns(...TRAITS).length > 0) return false
  // A form about wishes, or a list of who works where, is whole without traits.
  if (
    reading.columns(...WISH_ROLES, 'must-place').length > 0 ||
    (reading.columns('current-position').length > 0 && unknown.length === 0)
  )
    return unknown.some((column) => looksLike(column, 'lists', 'json'))
  const isKnown = kind === 'positions' ? reading.known.isPosition : reading.known.isPerson
  const keys = [reading.columns(...NAMES[kind])[0]!, ...reading.columns('id')]
  return unknown.length > 0 || !keys.some(({ sample }) => sample.every(isKnown))
}

/** Tells a file of candidates that was given as the positions by mistake. */
const listsPeople = ({ table, choices }: Reading, names: Column): boolean =>
  names.concept === 'name' &&
  !choices.kind &&
  !choices.columns &&
  table.columns.some(({ concept, header }) => concept === 'negativeList' || mentions(header, 'clue.positiveTraits'))

const couldBeLevels = (column: Column): boolean => holdsLevels(column) && [undefined, 'level'].includes(column.concept)

function questionOf(reading: Reading, { columns, roles, code = 'import.ask.meaning' }: Doubt): Question {
  return {
    ask: 'meaning',
    roles,
    columns: columns.map((column) => ({ key: column.key, name: flagName(column, reading.table.columns) })),
    code,
    params: {
      role: roles[0]!.replaceAll('-', ''),
      count: columns.length,
      names: someOf(columns.map(({ header, key }) => header || key)),
      value: excerpt(columns[0]!.sample[0] ?? '', 30),
    },
    place: headerPlace(reading, columns.length === 1 ? columns[0]!.at : undefined),
  }
}

/** The first thing that must be known before the rows can be read. One at a time, since each answer bears on the next. */
export function layoutQuestion(reading: Reading, { kind, doubts, chosen }: Meanings): Question | undefined {
  const place = headerPlace(reading)
  const unread = reading.columns('ignore').filter(({ at, sample }) => sample.length > 0 && !chosen.has(at))
  const unknown = unread.filter(({ concept }) => !concept)
  const suggest = (...tests: ((column: Column) => boolean)[]): string | undefined => {
    const column = tests.map((test) => unknown.find(test) ?? unread.find(test)).find(Boolean)
    return column && flagName(column, reading.table.columns)
  }
  const need = (meaning: ColumnRole, what: RecordKind | 'kind' | 'quality' | 'level' | 'trait'): Question => ({
    ask: 'column',
    meaning,
    suggested:
      meaning === 'level'
        ? suggest(couldBeLevels)
        : suggest(
            (column) => looksLike(column, 'words', 'names'),
            holdsText,
            (column) => looksLike(column, 'emails'),
          ),
    code: `import.need.${what}`,
    place,
  })

  const [names] = reading.columns(...NAMES[kind])
  if (!names || (kind === 'positions' && listsPeople(reading, names))) return need(NAME_ROLE[kind], kind)
  if (kind === 'traits' && reading.columns('kind', 'penalty', 'aliases').length === 0) return need('kind', 'kind')
  if (reading.has('weight') && !reading.has('quality')) return need('quality', 'quality')
  if (doubts[0]) return questionOf(reading, doubts[0])
  if (kind === 'candidates' && reading.has('trait') && !reading.has('level') && unread.filter(couldBeLevels).length > 1)
    return need('level', 'level')
  if (!lacksTraits(reading, kind, unknown)) return undefined
  const hasLevels = unread.some((column) => ['level', 'score'].includes(column.concept!))
  if (hasLevels && unknown.some(holdsText)) return need(TRAIT_ROLE[kind], 'trait')
  const isNothing =
    !names.concept &&
    !reading.choices.kind &&
    !reading.choices.columns &&
    !unknown.some((column) => looksLike(column, 'lists', 'json'))
  return {
    ask: 'traits',
    suggested: suggest((column) => looksLike(column, 'lists', 'json')),
    code: isNothing ? 'import.nothingFound' : kind === 'positions' ? 'import.ask.qualities' : 'import.ask.traits',
    place,
  }
}
