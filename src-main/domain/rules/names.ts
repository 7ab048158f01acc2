import type { Message } from '@locales'
import { byId, type Id, type Inputs, type Rule } from '../model'
import { distinctName } from '../names/namesakes'
import { positionLabel } from '../names/positions'
import { ruleSentence, type Names } from './sentence'
import { namesPeople } from './shape'

const indexes = new WeakMap<object, ReadonlyMap<Id, unknown>>()

export function recordIn<T extends { readonly id: Id }>(list: readonly T[], id: Id | null): T | undefined {
  if (!indexes.has(list)) indexes.set(list, byId(list))
  return indexes.get(list)!.get(id ?? 0) as T | undefined
}

/** What the records that rules refer to are called. */
export const namesIn = ({ candidates, positions, traits, fields }: Inputs): Names => ({
  name(kind, id) {
    if (kind === 'candidate') return distinctName(candidates, recordIn(candidates, id)!)
    if (kind === 'position') return positionLabel(positions, recordIn(positions, id)!)
    return (kind === 'trait' ? recordIn(traits, id) : recordIn(fields, id))!.name
  },
})

export const sentenceOf = (rule: Rule, inputs: Inputs): Message => ruleSentence(rule, namesIn(inputs))

/** A rule, for texts that approved plans keep or that an anonymous report prints: it names no person. */
export const impersonalName = (rule: Rule, inputs: Inputs): Message =>
  namesPeople(rule.kind)
    ? { code: 'rule.name.people', params: { kind: rule.kind } }
    : { code: 'rule.name.quoted', params: { rule: sentenceOf(rule, inputs) } }
