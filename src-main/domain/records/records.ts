import type { Description, Field, Id, Kind, RecordOf } from './description'
import { appointment } from './kinds/appointment'
import { approval } from './kinds/approval'
import { candidate } from './kinds/candidate'
import { field } from './kinds/field'
import { override } from './kinds/override'
import { position } from './kinds/position'
import { rater } from './kinds/rater'
import { rule } from './kinds/rule'
import { scoreTable } from './kinds/score-table'
import { search } from './kinds/search'
import { settings } from './kinds/settings'
import { trait } from './kinds/trait'

export type { Kind }

/** Every kind of record, in the order in which a comparison of plans lists their changes. */
const DESCRIBED = {
  settings,
  rule,
  override,
  position,
  candidate,
  trait,
  field,
  rater,
  approval,
  scoreTable,
  appointment,
  search,
}

type FieldsOf<K extends Kind> = (typeof DESCRIBED)[K]['fields']
type OptionalIn<K extends Kind> = {
  [Name in keyof FieldsOf<K>]: FieldsOf<K>[Name] extends { initial(): unknown } ? Name : never
}[keyof FieldsOf<K>]

export type Records = { readonly [K in Kind]: RecordOf<FieldsOf<K>> }
/** What it takes to make a record: the fields that have no default. */
export type NewRecords = { readonly [K in Kind]: Omit<Records[K], 'id' | OptionalIn<K>> & Partial<Records[K]> }

/** A record as code that serves every kind sees it. */
export type AnyRecord = Readonly<Record<string, unknown>> & { readonly id: Id }

/** Records by kind: a workspace's, or those that an approved plan was made from. */
export interface RecordSource {
  all<K extends Kind>(kind: K): readonly Records[K][]
  find<K extends Kind>(kind: K, id: Id): Records[K] | undefined
}

export const KINDS = Object.keys(DESCRIBED) as readonly Kind[]

export const descriptionOf = (kind: Kind): Description => DESCRIBED[kind] as unknown as Description

const FIELDS = new Map(KINDS.map((kind) => [kind, Object.entries<Field>(descriptionOf(kind).fields)]))
export const fieldsOf = (kind: Kind): readonly (readonly [name: string, field: Field])[] => FIELDS.get(kind)!

/** The kinds that the plan is made from. */
export const INPUT_KINDS = KINDS.filter((kind) => descriptionOf(kind).planInput)

/** The same object if no field is missing. */
export function withDefaults<K extends Kind>(kind: K, given: NewRecords[K]): Omit<Records[K], 'id'> {
  let record: Record<string, unknown> = given
  for (const [name, field] of fieldsOf(kind)) {
    if (record[name] !== undefined || !field.initial) continue
    if (record === given) record = Object.assign({}, given)
    record[name] = field.initial()
  }
  return record as Records[K]
}

/** The record with each field passed through `change`. The same object if none differs. */
export function mapFields<K extends Kind>(
  kind: K,
  record: Records[K],
  change: (value: unknown, field: Field, name: string) => unknown,
): Records[K] {
  let result: AnyRecord = record
  for (const [name, field] of fieldsOf(kind)) {
    const value = change(result[name], field, name)
    if (value !== result[name]) result = { ...result, [name]: value }
  }
  return result as Records[K]
}
