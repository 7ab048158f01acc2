import type { Candidate } from '../model'
import { nameKey } from './names'

const sharedIn = new WeakMap<readonly Candidate[], Set<string>>()
/** The list is a new one after every edit, but nearly all its people are the same. */
const keys = new WeakMap<Candidate, string>()
const keyOf = (person: Candidate): string => keys.get(person) ?? keys.set(person, nameKey(person.name)).get(person)!

function hasNamesake(everyone: readonly Candidate[], person: Candidate): boolean {
  let shared = sharedIn.get(everyone)
  if (!shared) {
    const seen = new Set<string>()
    shared = new Set()
    for (const key of everyone.map(keyOf)) (seen.has(key) ? shared : seen).add(key)
    sharedIn.set(everyone, shared)
  }
  return shared.has(keyOf(person))
}

/** What a list shows beside a name: the ID, or for a namesake without one the number of the record. */
export const tagOf = (everyone: readonly Candidate[], person: Candidate): string =>
  person.externalId || (hasNamesake(everyone, person) ? `#${person.id}` : '')

/** The name alone, unless somebody else has it too. */
export const distinctName = (everyone: readonly Candidate[], person: Candidate): string =>
  hasNamesake(everyone, person) ? `${person.name} (${tagOf(everyone, person)})` : person.name
