import type { Candidate } from '../model'
import { nameKey } from './names'

const sharedIn = new WeakMap<readonly Candidate[], Set<string>>()
/** The list is a new one after every edit, but nearly all its people are the same. */
const keys = new WeakMap<Candidate, string>()
const keyOf = (person: Candidate): string => keys.get(person) ?? keys.set(person, nameKey(person.name)).get(person)!

let latest: WeakRef<readonly Candidate[]> | undefined

function sharedNames(everyone: readonly Candidate[]): Set<string> {
  // Few edits change a name, and comparing the lists is far quicker than counting again.
  const before = latest?.deref()
  if (before?.length === everyone.length && everyone.every((one, at) => one.name === before[at]!.name))
    return sharedIn.get(before)!
  const [seen, shared] = [new Set<string>(), new Set<string>()]
  for (const key of everyone.map(keyOf)) (seen.has(key) ? shared : seen).add(key)
  return shared
}

function hasNamesake(everyone: readonly Candidate[], person: Candidate): boolean {
  if (!sharedIn.has(everyone)) {
    sharedIn.set(everyone, sharedNames(everyone))
    latest = new WeakRef(everyone)
  }
  return sharedIn.get(everyone)!.has(keyOf(person))
}

/** What a list shows beside a name: the ID, or for a namesake without one the number of the record. */
export const tagOf = (everyone: readonly Candidate[], person: Candidate): string =>
  person.externalId || (hasNamesake(everyone, person) ? `#${person.id}` : '')

/** The name alone, unless somebody else has it too. */
export const distinctName = (everyone: readonly Candidate[], person: Candidate): string =>
  hasNamesake(everyone, person) ? `${person.name} (${tagOf(everyone, person)})` : person.name
