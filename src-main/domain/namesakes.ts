import type { Candidate } from './model'

const sharedIn = new WeakMap<readonly Candidate[], Set<string>>()

function hasNamesake(everyone: readonly Candidate[], person: Candidate): boolean {
  let shared = sharedIn.get(everyone)
  if (!shared) {
    const seen = new Set<string>()
    shared = new Set()
    for (const { name } of everyone) (seen.has(name) ? shared : seen).add(name)
    sharedIn.set(everyone, shared)
  }
  return shared.has(person.name)
}

/** What a list shows beside a name: the ID, or for a namesake without one the number of the record. */
export const tagOf = (everyone: readonly Candidate[], person: Candidate): string =>
  person.externalId || (hasNamesake(everyone, person) ? `#${person.id}` : '')

/** The name alone, unless somebody else has it too. */
export const distinctName = (everyone: readonly Candidate[], person: Candidate): string =>
  hasNamesake(everyone, person) ? `${person.name} (${tagOf(everyone, person)})` : person.name
