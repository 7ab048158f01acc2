import type { Message } from '@locales'
import { z } from 'zod'
import { MAX_LEVEL, type Id } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { Refusal } from '../../domain/refusal'
import { splitItem, splitList } from '../../spreadsheets/import/staffing/lists'
import { parseLevel } from '../../spreadsheets/import/staffing/marks'
import type { Draft } from '../../storage/records/draft'
import { edit, query } from '../core/command'
import { id, ids, level, name, traitKind } from '../core/schemas'
import { refuseIfFollowing } from '../fields/values'
import { Vocabulary } from '../traits/vocabulary'
import { labelFor } from './commands'

/** A null level makes the trait "not rated". */
const cell = z.object({ candidateId: id, traitId: id, level: level.nullable() })

type Rating = Omit<z.output<typeof cell>, 'candidateId'>

function setLevels(draft: Draft, people: readonly Id[], ratingsOf: (id: Id, at: number) => readonly Rating[]): Message {
  people.forEach((candidateId, at) => {
    const levels = { ...draft.get('candidate', candidateId).levels }
    for (const { traitId, level } of ratingsOf(candidateId, at)) {
      refuseIfFollowing(draft, candidateId, traitId, level)
      if (level === null) delete levels[traitId]
      else levels[draft.get('trait', traitId).id] = level
    }
    draft.update('candidate', candidateId, { levels })
  })
  return labelFor(draft, 'did.changeMany', people)
}

export const levelCommands = {
  /** Reads a typed list such as `Excel: expert; Planning` as the importer would. An item that is not rated is left out. */
  'candidates.parseTraits': query(z.object({ text: z.string() }), ({ records }, { text }) => {
    const known = new Set(records.all('trait').flatMap(({ name, aliases }) => [name, ...aliases].map(nameKey)))
    return splitList(text).flatMap((item): { name: string; level?: number }[] => {
      const [name, mark] = splitItem(item, (name) => known.has(nameKey(name)))
      if (mark === undefined) return [{ name }]
      const level = parseLevel(mark)
      if (level === undefined) throw new Refusal('error.level')
      return level === null ? [] : [{ name, level }]
    })
  }),

  /** Gives people traits by name, creating new ones. A trait given twice counts at the higher level. */
  'candidates.addTraits': edit(
    z.object({ ids, kind: traitKind, traits: z.array(z.object({ name, level: level.default(MAX_LEVEL) })).min(1) }),
    (draft, { ids, kind, traits }) => {
      const vocabulary = new Vocabulary(draft)
      const added = traits
        .map((trait) => ({ traitId: vocabulary.require(trait.name, kind).id, level: trait.level }))
        .sort((a, b) => a.level - b.level)
      return setLevels(draft, ids, () => added)
    },
  ),

  'candidates.setLevels': edit(z.object({ cells: z.array(cell).min(1) }), (draft, { cells }) => {
    const byCandidate = Map.groupBy(cells, ({ candidateId }) => candidateId)
    return setLevels(draft, [...byCandidate.keys()], (candidateId) => byCandidate.get(candidateId)!)
  }),

  /** A row of levels for each person, null where not rated. */
  'candidates.levels': query(z.object({ ids, traitIds: ids }), ({ records, plan: { matrix } }, { ids, traitIds }) =>
    ids.map((candidateId) => {
      const { levels } = matrix.profiles[matrix.rowById.get(records.get('candidate', candidateId).id)!]!
      return traitIds.map((traitId) => levels[traitId] ?? null)
    }),
  ),

  /** Text typed or pasted into the grid: a block that repeats until it covers these people and traits. */
  'candidates.typeLevels': edit(
    z.object({ ids, traitIds: ids, texts: z.array(z.array(z.string())).min(1) }),
    (draft, { ids, traitIds, texts }) => {
      const [rows, columns] = [texts.length, texts.reduce((most, line) => Math.max(most, line.length), 0)]
      if (rows > ids.length || columns > traitIds.length) {
        throw new Refusal('grid.tooLarge', { rows, columns, people: ids.length, traits: traitIds.length })
      }
      return setLevels(draft, ids, (candidateId, row) =>
        traitIds.flatMap((traitId, column) => {
          const value = texts[row % rows]![column % columns]?.trim()
          if (value === undefined) return []
          const level = parseLevel(value)
          if (level !== undefined) return { traitId, level }
          const [person, trait] = [draft.get('candidate', candidateId), draft.get('trait', traitId)]
          throw new Refusal('grid.badLevel', { name: person.name, trait: trait.name, value: value.slice(0, 40) })
        }),
      )
    },
  ),
}
