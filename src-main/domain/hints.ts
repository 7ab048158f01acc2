import type { Message } from '@locales'
import { shows } from './fit/fit'
import type { FitMatrix } from './fit/matrix'
import { ratedTraitIds, type Id, type Levels, type Trait } from './model'
import { distinctName } from './names/namesakes'
import { positionLabel } from './names/positions'
import { similarPairs } from './names/similar-names'
import { isWeighed } from './weights/weights'

export type HintKind = 'noQualities' | 'unweighed' | 'alike' | 'nobodyHas' | 'noTraits'

/** Data that is allowed but probably not meant, and the record to open to put it right. */
export interface Hint {
  readonly kind: HintKind
  readonly message: Message
  readonly screen: 'positions' | 'candidates' | 'traits'
  readonly id: Id
  /** For look-alike traits: the older one. */
  readonly other?: { readonly id: Id; readonly name: string }
  readonly name: string
}

/** Looking up so few traits in a person is quicker than listing theirs. */
const FEW = 16

// Hints follow every edit, so what was found out about unchanged records is kept.
const alikeIn = new WeakMap<readonly Trait[], [Trait, Trait][]>()
const rated = new WeakSet<Levels>()

function isEmpty(levels: Levels): boolean {
  if (!rated.has(levels) && Object.keys(levels).length > 0) rated.add(levels)
  return !rated.has(levels)
}

export function hintsFor({ inputs, profiles }: FitMatrix): Hint[] {
  const { positions, candidates, traits } = inputs
  const hints: Hint[] = []
  const hint = (kind: HintKind, screen: Hint['screen'], id: Id, name: string, more = {}): Hint => ({
    kind,
    screen,
    id,
    name,
    message: { code: `hints.${kind}`, params: { name, ...more } },
  })

  for (const position of positions) {
    const name = positionLabel(positions, position)
    if (position.qualities.length === 0) hints.push(hint('noQualities', 'positions', position.id, name))
    else if (!isWeighed(position)) hints.push(hint('unweighed', 'positions', position.id, name))
  }
  if (!alikeIn.has(traits))
    alikeIn.set(
      traits,
      similarPairs(traits, ({ name }) => name),
    )
  for (const [first, second] of alikeIn.get(traits)!) {
    if (first.kind !== second.kind) continue
    const other = { id: first.id, name: first.name }
    hints.push({ ...hint('alike', 'traits', second.id, second.name, { other: first.name }), other })
  }
  const asked = Map.groupBy(
    positions.flatMap(({ qualities }) => qualities),
    ({ traitId }) => traitId,
  )
  const unseen = new Set(candidates.length > 0 ? asked.keys() : [])
  for (const { levels } of profiles) {
    if (unseen.size === 0) break
    for (const id of unseen.size < FEW ? unseen : ratedTraitIds(levels)) if (shows(levels, id)) unseen.delete(id)
  }
  for (const trait of traits)
    if (unseen.has(trait.id))
      hints.push(hint('nobodyHas', 'traits', trait.id, trait.name, { count: asked.get(trait.id)!.length }))
  for (const [row, candidate] of candidates.entries()) {
    if (candidate.available && isEmpty(profiles[row]!.levels))
      hints.push(hint('noTraits', 'candidates', candidate.id, distinctName(candidates, candidate)))
  }
  return hints
}
