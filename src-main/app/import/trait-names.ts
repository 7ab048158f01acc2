import { checkLimit } from '../../domain/limits'
import type { Trait, TraitKind } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { usesTrait } from '../../domain/trait-merge'
import { Refusal } from '../../domain/refusal'
import type { TraitRecord } from '../../spreadsheets/import/staffing/records'
import type { Draft } from '../../storage/records/draft'
import { Vocabulary } from '../traits/vocabulary'
import { Agreement, setKey } from './agreement'

/** A name in a file, and the trait that the user says it is. */
export type Merge = readonly [name: string, into: string]

/** Turns a file's names into traits. A merged name becomes an alias, so that the next import knows it too. */
export class TraitNames {
  private readonly vocabulary: Vocabulary
  private readonly agreement = new Agreement()
  private readonly merges: ReadonlyMap<string, string>

  constructor(
    private readonly draft: Draft,
    merges: readonly Merge[],
  ) {
    this.vocabulary = new Vocabulary(draft)
    this.merges = new Map(merges.map(([name, into]) => [nameKey(name), into]))
  }

  /** Finds or creates the trait. With no `kind`, a known trait keeps its own and a new one is positive. */
  require(name: string, kind?: TraitKind): Trait {
    const { vocabulary } = this
    if (name === '') throw new Refusal('import.noName')
    const into = vocabulary.find(name) ? undefined : this.merges.get(nameKey(name))
    const trait = vocabulary.require(into ?? name, kind ?? vocabulary.find(into ?? name)?.kind ?? 'positive')
    return into ? vocabulary.save({ ...trait, aliases: [...trait.aliases, name] }) : trait
  }

  apply(record: TraitRecord): Trait {
    const { name, kind } = record
    const known = this.vocabulary.find(name)
    const user =
      known && kind && kind !== known.kind && this.draft.all('position').find((one) => usesTrait(one, known.id))
    if (user) throw new Refusal('error.kindInUse', { position: user.name, trait: known.name })
    const old = known ?? this.require(name, kind ?? (record.penalty ? 'negative' : undefined))
    this.agreement.settle(old, 'kind', kind)
    const penalty = this.agreement.settle(old, 'penalty', record.penalty)
    const aliases = this.agreement.settle(old, 'aliases', record.aliases, (names) => setKey(names.map(nameKey)))
    for (const alias of aliases ?? []) checkLimit('nameLength', alias.length)
    // If the row names its trait by an alias, keep that alias even though the row's list replaces the others.
    const kept = nameKey(name) === nameKey(old.name) ? [] : [name]
    return this.vocabulary.save({
      ...old,
      kind: kind ?? old.kind,
      penalty: penalty === undefined ? old.penalty : penalty,
      aliases: aliases ? [...kept, ...aliases.filter(Boolean)] : old.aliases,
    })
  }
}
