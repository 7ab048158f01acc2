import { checkLimit } from '../../domain/limits'
import { newTrait, type Trait, type TraitKind } from '../../domain/model'
import { nameKey, tidyName } from '../../domain/names/names'
import { Refusal } from '../../domain/refusal'
import type { Draft } from '../../storage/records/draft'

export const nameTaken = (name: string, by: Trait, field: 'name' | 'aliases'): Refusal =>
  new Refusal('error.traitTaken', { name, trait: by.name, same: String(nameKey(name) === nameKey(by.name)) }, { field })

/** The workspace's traits by name or alias, for the length of one command. */
export class Vocabulary {
  private readonly byKey = new Map<string, Trait>()
  // An import asks for the same few spellings a million times.
  private readonly keys = new Map<string, string>()

  constructor(private readonly draft: Draft) {
    for (const trait of draft.all('trait')) this.index(trait)
  }

  find(name: string): Trait | undefined {
    const key = this.keys.get(name) ?? this.keys.set(name, nameKey(name)).get(name)!
    return this.byKey.get(key)
  }

  /** The trait of this name, which is created if it is new. One name cannot be of both kinds. */
  require(name: string, kind: TraitKind): Trait {
    const known = this.find(name)
    if (known && known.kind !== kind) {
      throw new Refusal(
        known.kind === 'positive' ? 'error.isPositive' : 'error.isNegative',
        { trait: known.name },
        { field: 'name' },
      )
    }
    if (known) return known
    checkLimit('nameLength', name.length)
    return this.index(this.draft.add('trait', newTrait(tidyName(name), kind)))
  }

  /** Stores a changed trait. Its name and aliases must belong to no other. */
  save(trait: Trait): Trait {
    for (const name of [trait.name, ...trait.aliases]) {
      const other = this.find(name)
      if (other && other.id !== trait.id) throw nameTaken(name, other, name === trait.name ? 'name' : 'aliases')
    }
    const seen = new Set([nameKey(trait.name)])
    const aliases = trait.aliases.filter((alias) => !seen.has(nameKey(alias)) && seen.add(nameKey(alias)))
    return this.index(this.draft.put('trait', { ...trait, aliases }))
  }

  private index(trait: Trait): Trait {
    for (const name of [trait.name, ...trait.aliases]) this.byKey.set(nameKey(name), trait)
    return trait
  }
}
