import type { Message, MessageKey, Translator } from '@locales'
import { z } from 'zod'

// The vocabulary in which `kinds/` describes each record. Storage, validation, defaults, cascades, the comparison of
// plans, the personal export and erasure all read those descriptions, and name no field themselves.

export type Id = number

/** These words are stored in files, so they must not change. */
export type Kind =
  | 'settings'
  | 'override'
  | 'position'
  | 'candidate'
  | 'trait'
  | 'field'
  | 'rater'
  | 'rule'
  | 'search'
  | 'approval'
  | 'scoreTable'
  | 'appointment'

/** What a description may ask about the records that a value refers to. */
export interface Lookup {
  name(kind: Kind, id: Id): string
  isNegative(traitId: Id): boolean
  isProtected(fieldId: Id): boolean
}

/** A line in the PDF of a person's data. */
export type Fact = readonly [label: string, text: string]

/** A fact about the record's owner. It is in their data export, and is erased with them. */
export interface Personal<Value> {
  readonly label: MessageKey
  /** Its key in the exported JSON, if that is not the field's name. */
  readonly key?: string
  /** `name` and `id` are what other texts call the person by. `fixed` holds nothing typed. Else it is free text. */
  readonly text?: 'name' | 'id' | 'fixed'
  /** Its value in the exported JSON, if that is not the stored one. */
  exported?(value: Value, lookup: Lookup): unknown
  /** Its lines in the PDF, if the label and the exported value will not do. */
  facts?(value: Value, lookup: Lookup, words: Translator): Fact[]
}

/**
 * - `none`: says nothing about anyone.
 * - `free-text`: may mention anyone. Erasure puts a stand-in for their name.
 * - `label`: the same, but imports match by it, so erasure only lists one that is in use today.
 */
export type Privacy<Value> = 'none' | 'free-text' | 'label' | Personal<Value>

interface Pointer<Value> {
  ids(value: Value): Iterable<Id>
  /** When one of them is deleted: this record goes too, or keeps the number as history, or gets a new value. It goes too if that is undefined. */
  readonly onDelete:
    | 'cascade'
    | 'keep'
    | { without(value: Value, gone: ReadonlySet<Id>, record: object, nameOf: (gone: Id) => string): Value | undefined }
}

/** The records that a value refers to. People can get a new number when a backup of a copy is restored. */
export type Reference<Value> =
  | (Pointer<Value> & { readonly to: Exclude<Kind, 'candidate'> })
  | (Pointer<Value> & { readonly to: 'candidate'; renumbered(value: Value, numberOf: (id: Id) => Id): Value })

export interface Comparison {
  readonly lookup: Lookup
  /** The two whole records. */
  readonly before: object
  readonly after: object
}

export interface FieldOptions<Value> {
  readonly privacy: Privacy<Value>
  /** How a comparison of plans words a change: a message that gets `from` and `to`, or null if no plan can depend on it. */
  readonly changed: MessageKey | { say(from: Value, to: Value, comparison: Comparison): Message[] } | null
  /** One for each kind of record that the value refers to. */
  readonly refers?: Reference<Value> | readonly Reference<Value>[]
}

export interface Field<Value = unknown> extends FieldOptions<Value> {
  readonly schema: z.ZodType<Value>
  /** For a new record, and for one stored before the field existed: in a row, an undo step or an approved plan. */
  initial?(): Value
  /** Left out of the stored record while it has its default. */
  readonly sparse?: true
}

export const referencesOf = ({ refers }: Field): readonly Reference<unknown>[] =>
  refers === undefined ? [] : 'to' in refers ? [refers] : refers

export const required = <Value>(schema: z.ZodType<Value>, options: FieldOptions<NoInfer<Value>>): Field<Value> => ({
  schema,
  ...options,
})

export const optional = <Value>(
  schema: z.ZodType<Value>,
  initial: NoInfer<Value> | (() => NoInfer<Value>),
  options: FieldOptions<NoInfer<Value>>,
): Field<Value> & { initial(): Value } => ({
  schema,
  initial: typeof initial === 'function' ? (initial as () => Value) : () => initial,
  ...options,
})

/** An optional field that most records leave empty, so that it is stored only where it is not. Its default must never change. */
export const sparse = <Value>(
  schema: z.ZodType<Value>,
  empty: NoInfer<Value>,
  options: FieldOptions<NoInfer<Value>>,
): Field<Value> & { initial(): Value } => ({ ...optional(schema, empty, options), sparse: true })

/** The options of a field that says nothing about anyone and that a comparison of plans leaves out. */
export const INTERNAL = { privacy: 'none', changed: null } as const

export const idSchema = z.int().positive()
export const recordId = required(idSchema, INTERNAL)

/** The number of a record without which this one is deleted. */
export const belongsTo = (to: Kind, privacy: Privacy<Id> = 'none'): Field<Id> =>
  required(idSchema, {
    privacy,
    changed: null,
    refers: {
      to,
      ids: (id) => [id],
      onDelete: 'cascade',
      renumbered: (id: Id, numberOf: (id: Id) => Id) => numberOf(id),
    },
  })

export const listOf = <Item>(item: z.ZodType<Item>, most = Infinity): z.ZodType<readonly Item[]> =>
  z.array(item).max(most)

type Fields = Readonly<Record<string, Field>> & { readonly id: Field<Id> }

export type RecordOf<Described extends Fields> = {
  readonly [Name in keyof Described]: z.output<Described[Name]['schema']>
}

export interface KindOptions<Stored> {
  /** The field with the number of the person whom the record is about. It is erased with them. */
  readonly owner?: keyof Stored & string
  /** Where an owned record other than the person's own goes in their data export. */
  readonly exportedAs?: { readonly key: string; readonly earlierKey: string; readonly title: MessageKey }
  /** Whether an approved plan keeps the record of someone erased, with its personal fields reset. */
  outlivesErasure?(record: Stored): boolean
  /** What else must go when a person is erased, given a test of whether a label stands for them. */
  withoutPerson?(record: Stored, isPerson: (label: string) => boolean): Stored
  /** Present if the plan is made from it. Approvals then keep a copy, and comparisons list its changes. */
  readonly planInput?: {
    /** Who or what a change is about. */
    subject(record: Stored, lookup: Lookup): string
    /** What makes two records the same one, if not their number. */
    key?(record: Stored): string
    addedOrRemoved?(record: Stored, how: 'added' | 'removed', lookup: Lookup): Message
  }
  /** What must hold between its fields. */
  isConsistent?(record: Stored): boolean
}

export interface Description<Described extends Fields = Fields> extends KindOptions<RecordOf<Described>> {
  readonly fields: Described
}

export const describe = <Described extends Fields>(
  fields: Described,
  options: KindOptions<RecordOf<NoInfer<Described>>> = {},
): Description<Described> => ({ fields, ...options })

/** A change that is worded from the new value or both, and only when they differ. */
export const whenChanged = <Value>(say: (from: Value, to: Value) => Message): FieldOptions<Value>['changed'] => ({
  say: (from, to) => (JSON.stringify(from) === JSON.stringify(to) ? [] : [say(from, to)]),
})

/** For a switch, whose message gets `on`. */
export const whenSwitched = (code: MessageKey): FieldOptions<boolean>['changed'] =>
  whenChanged((_, on) => ({ code, params: { on: String(on) } }))
