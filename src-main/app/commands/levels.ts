import type { Message } from '@locales'
import { z } from 'zod'
import { MAX_LEVEL, type Id } from '../../domain/model'
import { Refusal } from '../../domain/refusal'
import type { Draft } from '../../storage/draft'
import { candidateFilter, findRows } from '../candidate-search'
import { edit } from '../command'
import { id, ids, level, name, traitKind } from '../schemas'
import { Vocabulary } from '../vocabulary'
import { labelFor } from './candidates'

/** A null level makes the trait "not rated". */
const cell = z.object({ candidateId: id, traitId: id, level: level.nullable() })

function setLevels(draft: Draft, cells: readonly z.output<typeof cell>[]): Message {
  const byCandidate = Map.groupBy(cells, ({ candidateId }) => candidateId)
  for (const [candidateId, own] of byCandidate) {
    const levels = { ...draft.get('candidate', candidateId).levels }
    for (const { traitId, level } of own) {
      if (level === null) delete levels[traitId]
      else levels[draft.get('trait', traitId).id] = level
    }
    draft.update('candidate', candidateId, { levels })
  }
  return labelFor(draft, 'did.changeMany', [...byCandidate.keys()])
}

/** Null for an empty cell, and undefined for text that is no level. */
function typedLevel(text: string): number | null | undefined {
  if (text === '') return null
  if (/^([xх✓✔+]|yes|да|true)$/i.test(text)) return MAX_LEVEL
  return /^\d+([.,]\d+)?$/.test(text) ? level.safeParse(Number(text.replace(',', '.'))).data : undefined
}

export const levelCommands = {
  /** Gives people traits by name, creating new ones. A trait given twice counts at the higher level. */
  'candidates.addTraits': edit(
    z.object({ ids, kind: traitKind, traits: z.array(z.object({ name, level: level.default(MAX_LEVEL) })).min(1) }),
    (draft, { ids, kind, traits }) => {
      const vocabulary = new Vocabulary(draft)
      const added = traits
        .map((trait) => ({ traitId: vocabulary.require(trait.name, kind).id, level: trait.level }))
        .sort((a, b) => a.level - b.level)
      return setLevels(
        draft,
        ids.flatMap((candidateId) => added.map((trait) => ({ ...trait, candidateId }))),
      )
    },
  ),

  'candidates.setLevels': edit(z.object({ cells: z.array(cell).min(1) }), (draft, { cells }) =>
    setLevels(draft, cells),
  ),

  /** Text typed or pasted into the grid that `filter` shows, from one person down and across `traitIds`. */
  'candidates.typeLevels': edit(
    z.object({ filter: candidateFilter, candidateId: id, traitIds: ids, text: z.string() }),
    (draft, { filter, candidateId, traitIds, text }, { workspace }) => {
      const candidates = draft.all('candidate')
      const block = text
        .replace(/(\r\n|\r|\n)$/, '')
        .split(/\r\n|\r|\n/)
        .map((line) => line.split('\t'))
      const shown = findRows(workspace, filter).map((row) => candidates[row]!.id)
      const people: Id[] = [candidateId, ...shown.slice(shown.indexOf(candidateId) + 1 || shown.length)]
      const columns = block.reduce((most, line) => Math.max(most, line.length), 0)
      if (block.length > people.length || columns > traitIds.length) {
        const params = { rows: block.length, columns, people: people.length, traits: traitIds.length }
        throw new Refusal('grid.tooLarge', params)
      }
      const cells = block.flatMap((line, row) =>
        line.map((value, column) => {
          const [candidateId, traitId, level] = [people[row]!, traitIds[column]!, typedLevel(value.trim())]
          if (level !== undefined) return { candidateId, traitId, level }
          const [person, trait] = [draft.get('candidate', candidateId), draft.get('trait', traitId)]
          throw new Refusal('grid.badLevel', { name: person.name, trait: trait.name, value: value.trim().slice(0, 40) })
        }),
      )
      return setLevels(draft, cells)
    },
  ),
}
