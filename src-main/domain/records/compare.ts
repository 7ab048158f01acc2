import type { Message } from '@locales'
import type { Lookup } from './description'
import { lookupIn } from './lookup'
import { descriptionOf, fieldsOf, INPUT_KINDS, type AnyRecord, type Kind, type RecordSource } from './records'

/** One difference between two plans' inputs. */
export interface InputChange {
  /** The person, position or trait; empty for a rule of the whole plan. */
  readonly subject: string
  readonly what: Message
}

const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)
const asParam = (value: unknown): string | number => (typeof value === 'number' ? value : String(value ?? ''))

function fieldChanges(kind: Kind, before: AnyRecord, after: AnyRecord, lookup: Lookup): Message[] {
  if (same(before, after)) return []
  return fieldsOf(kind).flatMap(([name, { changed }]) => {
    const [from, to] = [before[name], after[name]]
    if (typeof changed !== 'string') return changed?.say(from, to, { before, after, lookup }) ?? []
    return same(from, to) ? [] : { code: changed, params: { from: asParam(from), to: asParam(to) } }
  })
}

/** Everything that differs in what two plans were made from. A field that `today` protects is left out too. */
export function inputChanges(before: RecordSource, after: RecordSource, today = after): InputChange[] {
  const [then, now] = [lookupIn(before, after, today), lookupIn(after, before, today)]
  return INPUT_KINDS.flatMap((kind) => {
    const { subject, key = ({ id }) => String(id), addedOrRemoved } = descriptionOf(kind).planInput!
    const byKey = (source: RecordSource): Map<string, AnyRecord> =>
      new Map(source.all(kind).map((record) => [key(record), record]))
    const [was, is] = [byKey(before), byKey(after)]
    const about = (record: AnyRecord, lookup: Lookup, messages: readonly Message[]): InputChange[] =>
      messages.map((what) => ({ subject: subject(record, lookup), what }))
    const whole = (record: AnyRecord, how: 'added' | 'removed', lookup: Lookup): InputChange[] =>
      about(record, lookup, addedOrRemoved ? [addedOrRemoved(record, how, lookup)] : [])

    return [
      ...[...is].flatMap(([key, record]) =>
        was.has(key) ? about(record, now, fieldChanges(kind, was.get(key)!, record, now)) : whole(record, 'added', now),
      ),
      ...[...was].flatMap(([key, record]) => (is.has(key) ? [] : whole(record, 'removed', then))),
    ]
  })
}
