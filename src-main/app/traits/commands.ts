import { z } from 'zod'
import { MAX_LEVEL, ratedTraitIds, type Id } from '../../domain/model'
import type { Plan } from '../../domain/plan/plan'
import { withMergedLevels } from '../../domain/raters/merge'
import { usesTrait, withMergedTrait } from '../../domain/trait-merge'
import { Refusal } from '../../domain/refusal'
import { edit, query } from '../core/command'
import { id, ids, name, nothing, penalty, shortText, traitKind } from '../core/schemas'
import { nameTaken, Vocabulary } from './vocabulary'

/** How many of the positions that ask for a trait its row names. */
const NAMED = 3

/** How many candidates have each trait above level 0. */
function holdersByTrait({ matrix }: Plan): ReadonlyMap<Id, number> {
  const holders = new Map<Id, number>()
  for (const { levels } of matrix.profiles) {
    for (const traitId of ratedTraitIds(levels))
      if (levels[traitId]! > 0) holders.set(traitId, (holders.get(traitId) ?? 0) + 1)
  }
  return holders
}

export const traitCommands = {
  'traits.list': query(nothing, ({ records }) => records.all('trait')),

  'traits.usage': query(nothing, (workspace) => {
    const holders = workspace.derive(holdersByTrait)
    const asked = Map.groupBy(
      workspace.table.positions.flatMap(({ position, label }) =>
        [...position.qualities, ...position.negativeRules].map(({ traitId }) => ({ traitId, label })),
      ),
      ({ traitId }) => traitId,
    )
    return workspace.records.all('trait').map((trait) => ({
      ...trait,
      candidates: holders.get(trait.id) ?? 0,
      positions: asked.get(trait.id)?.length ?? 0,
      askedBy: (asked.get(trait.id) ?? []).slice(0, NAMED).map(({ label }) => label),
    }))
  }),

  'traits.add': edit(z.object({ name, kind: traitKind }), (draft, given) => {
    const vocabulary = new Vocabulary(draft)
    const known = vocabulary.find(given.name)
    if (known) throw nameTaken(given.name, known, 'name')
    return { code: 'did.add', params: { name: given.name }, result: vocabulary.require(given.name, given.kind).id }
  }),

  'traits.update': edit(
    z
      .object({
        id,
        name,
        kind: traitKind,
        penalty: penalty.nullable(),
        aliases: z.array(name),
      })
      .partial()
      .required({ id: true }),
    (draft, patch) => {
      const old = draft.get('trait', patch.id)
      const user = patch.kind && patch.kind !== old.kind && draft.all('position').find((one) => usesTrait(one, old.id))
      if (user) throw new Refusal('error.kindInUse', { trait: old.name, position: user.name }, { field: 'kind' })
      const trait = new Vocabulary(draft).save(draft.update('trait', old.id, patch))
      return { code: 'did.change', params: { name: trait.name } }
    },
  ),

  /** An empty word brings the usual one back. */
  'traits.setLevelWord': edit(
    z.object({ id, level: z.int().min(0).max(MAX_LEVEL), word: shortText }),
    (draft, given) => {
      const { name, levelWords: old } = draft.get('trait', given.id)
      const all = Array.from({ length: MAX_LEVEL + 1 }, (_, level) =>
        level === given.level ? given.word : (old[level] ?? ''),
      )
      draft.update('trait', given.id, { levelWords: all.some(Boolean) ? all : [] })
      return { code: 'did.change', params: { name } }
    },
  ),

  'traits.merge': edit(z.object({ id, into: id }), (draft, given) => {
    const [from, into] = [draft.get('trait', given.id), draft.get('trait', given.into)]
    if (from === into || from.kind !== into.kind) throw new Refusal('error.mergeKinds', {}, { field: 'into' })
    for (const candidate of draft.all('candidate'))
      draft.put('candidate', withMergedLevels(candidate, from.id, into.id))
    for (const position of draft.all('position')) draft.put('position', withMergedTrait(position, from.id, into.id))
    for (const rule of draft.all('rule')) if (rule.traitId === from.id) draft.put('rule', { ...rule, traitId: into.id })
    draft.remove('trait', from.id)
    const aliases = [...into.aliases, from.name, ...from.aliases]
    const { levelWords } = into.levelWords.some(Boolean) ? into : from
    new Vocabulary(draft).save({ ...into, aliases, levelWords, penalty: into.penalty ?? from.penalty })
    return { code: 'did.merge', params: { name: from.name, into: into.name } }
  }),

  'traits.delete': edit(z.object({ ids }), (draft, given) => {
    const first = draft.get('trait', given.ids[0]!)
    const gone = new Set(given.ids)
    for (const traitId of gone) draft.remove('trait', traitId)
    return { code: 'did.delete', params: { name: first.name, others: gone.size - 1 } }
  }),
}
