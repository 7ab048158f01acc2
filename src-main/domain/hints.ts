import type { Message } from '@locales'
import { shows } from './fit/fit'
import type { FitMatrix } from './fit/matrix'
import { ratedTraitIds, type Id, type Levels, type Trait } from './model'
import { distinctName } from './names/namesakes'
import { positionLabel } from './names/positions'
import { similarPairs } from './names/similar-names'
import { isWeighed } from './weights/weights'

/** Data that is allowed but probably not meant, and the record to open to put it right. */
export interface Hint {
  readonly message: Message
  readonly screen: 'positions' | 'candidates' | 'traits'
  readonly id: Id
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
  const add = (
    screen: Hint['screen'],
    { id, name }: { id: Id; name: string },
    code: Message['code'],
    more = {},
  ): number => hints.push({ screen, id, message: { code, params: { name, ...more } } })

  for (const position of positions) {
    const name = positionLabel(positions, position)
    if (position.qualities.length === 0) add('positions', position, 'hints.noQualities', { name })
    else if (!isWeighed(position)) add('positions', position, 'hints.unweighed', { name })
  }
  if (!alikeIn.has(traits))
    alikeIn.set(
      traits,
      similarPairs(traits, ({ name }) => name),
    )
  for (const [first, second] of alikeIn.get(traits)!) {
    if (first.kind === second.kind) add('traits', second, 'hints.alike', { other: first.name })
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
    if (unseen.has(trait.id)) add('traits', trait, 'hints.nobodyHas', { count: asked.get(trait.id)!.length })
  for (const [row, candidate] of candidates.entries()) {
    if (candidate.available && isEmpty(profiles[row]!.levels))
      add('candidates', candidate, 'hints.noTraits', { name: distinctName(candidates, candidate) })
  }
  return hints
}
