import type { Candidate } from '../model'
import { nameKey, nameWithId } from './names'

/** "Name (ID)", or "Name (#12)" for someone with no ID. */
export const taggedName = (person: Candidate): string =>
  person.externalId ? nameWithId(person) : `${person.name} (#${person.id})`

const SPELLINGS = [({ name }: Candidate) => name, ({ externalId }: Candidate) => externalId, taggedName]
const spellingsIn = new WeakMap<readonly Candidate[], Map<string, Candidate[]>[]>()

/** The people whom a text can mean: by name, else by ID, else by their tagged name. */
export function peopleCalled(everyone: readonly Candidate[], text: string): readonly Candidate[] {
  const key = nameKey(text)
  if (key === '') return []
  if (!spellingsIn.has(everyone)) spellingsIn.set(everyone, [])
  const indexes = spellingsIn.get(everyone)!
  for (const [at, spell] of SPELLINGS.entries()) {
    const found = (indexes[at] ??= Map.groupBy(everyone, (person) => nameKey(spell(person)))).get(key)
    if (found) return found
  }
  return []
}
