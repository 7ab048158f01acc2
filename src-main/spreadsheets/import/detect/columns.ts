import { nameKey } from '../../../domain/names/names'
import { Refusal } from '../../../domain/refusal'
import { COLUMN_ROLES, type ColumnRole, type RecordKind, type TableChoices } from '../choices'
import { Meanings, type ColumnRule } from './column-roles'
import { DOUBT_RULES } from './doubt-rules'
import { FIELD_RULES, MARKED_FIELD_RULE } from './field-rules'
import { GRID_RULES } from './grid-rules'
import type { KnownNames } from './known-names'
import { LIST_RULES } from './list-rules'
import { NAME_RULES } from './name-rules'
import { NUMBERED_RULES } from './numbered-rules'
import { FORM_RATER_RULE, RATER_RULES } from './rater-rules'
import { HEADER_RULES } from './header-rules'
import type { Column, Table } from './table-layout'
import { WISH_RULES } from './wish-rules'

/** In order. Each rule sees what the earlier ones settled, and none can overrule the user. */
export const COLUMN_RULES: readonly ColumnRule[] = [
  MARKED_FIELD_RULE,
  FORM_RATER_RULE,
  ...HEADER_RULES,
  ...NAME_RULES,
  ...FIELD_RULES,
  ...WISH_RULES,
  ...NUMBERED_RULES,
  ...LIST_RULES,
  ...GRID_RULES,
  ...DOUBT_RULES,
  ...RATER_RULES,
]

/** The column with these letters or this header. */
export function columnNamed({ columns }: Table, name: string): Column | undefined {
  return columns.find(({ key }) => key === name) ?? columns.find(({ header }) => nameKey(header) === nameKey(name))
}

/** How the command line should name a column: by its header where that is short, plain and the only such. */
export const flagName = ({ header, key }: Column, all: readonly Column[]): string =>
  /^[^"$`\\!]{1,40}$/.test(header) &&
  !/^[A-Z]{1,2}$/.test(header) &&
  all.filter((other) => other.header === header).length === 1
    ? header
    : key

function chosenRoles(table: Table, kind: RecordKind, choices: TableChoices): Map<number, ColumnRole> {
  const chosen = new Map<number, ColumnRole>()
  for (const [name, meaning] of Object.entries(choices.columns ?? {})) {
    const column = columnNamed(table, name)
    if (!column) throw new Refusal('import.noColumn', { header: name }, { place: table.place() })
    const allowed: readonly ColumnRole[] = COLUMN_ROLES[kind]
    if (!allowed.includes(meaning))
      throw new Refusal('import.badMeaning', { meaning, meanings: allowed.join(', ') }, { place: table.place() })
    chosen.set(column.at, meaning)
  }
  return chosen
}

/** What each column means, and which ones only the user can tell. */
export function meaningsOf(table: Table, kind: RecordKind, known: KnownNames, choices: TableChoices): Meanings {
  const meanings = new Meanings(table, kind, known, chosenRoles(table, kind, choices))
  for (const rule of COLUMN_RULES) if (rule.kinds.includes(kind)) meanings.follow(rule)
  return meanings
}
