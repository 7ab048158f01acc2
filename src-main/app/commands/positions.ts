import type { Message } from '@locales'
import { z } from 'zod'
import { FULL_FIT, newPosition, newQuality, type Id, type Position } from '../../domain/model'
import { freeName, nameKey } from '../../domain/names'
import { withQualities } from '../../domain/qualities'
import { Refusal } from '../../domain/refusal'
import type { Draft } from '../../storage/draft'
import { edit, query } from '../command'
import { id, ids, name, nothing, penalty, requiredLevel, says, seats, shortText } from '../schemas'
import { Vocabulary } from '../vocabulary'

function checkNameIsFree(draft: Draft, wanted: string, own?: Id): void {
  const other = draft
    .all('position')
    .find((position) => position.id !== own && nameKey(position.name) === nameKey(wanted))
  if (other) throw new Refusal('error.positionTaken', { name: other.name }, { field: 'name' })
}

/** Stores `change(position)` and returns the undo step's label. */
export function changePosition(
  draft: Draft,
  positionId: Id,
  change: (position: Position) => Partial<Position>,
): Message {
  const position = draft.update('position', positionId, change(draft.get('position', positionId)))
  return { code: 'did.change', params: { name: position.name } }
}

const withPatch = <T extends { traitId: Id }>(items: readonly T[], patch: Partial<T>): T[] =>
  items.map((item) => (item.traitId === patch.traitId ? { ...item, ...patch } : item))

export const positionCommands = {
  'positions.list': query(nothing, ({ table }) =>
    table.positions.map(({ position, appointments }) => ({
      id: position.id,
      name: position.name,
      department: position.department,
      seats: position.seats,
      filled: appointments.length,
      qualities: position.qualities.length,
    })),
  ),

  'positions.get': query(z.object({ id }), ({ records }, given) => records.find('position', given.id) ?? null),

  'positions.add': edit(z.object({ name }), (draft, given) => {
    checkNameIsFree(draft, given.name)
    return { code: 'did.add', params: given, result: draft.add('position', newPosition(given.name)).id }
  }),

  'positions.update': edit(
    z
      .object({
        name,
        department: shortText,
        seats,
        minimumFit: z.int(says('error.minimumFit')).min(0).max(FULL_FIT),
        mustFill: z.boolean(),
      })
      .partial()
      .extend({ id }),
    (draft, patch) => {
      if (patch.name) checkNameIsFree(draft, patch.name, patch.id)
      return changePosition(draft, patch.id, () => patch)
    },
  ),

  'positions.duplicate': edit(z.object({ id }), (draft, given) => {
    const original = draft.get('position', given.id)
    const taken = draft.all('position').map((position) => position.name)
    const copy = draft.add('position', { ...original, name: freeName(original.name, taken) })
    return { code: 'did.add', params: { name: copy.name }, result: copy.id }
  }),

  'positions.delete': edit(z.object({ ids }), (draft, given) => {
    const first = draft.get('position', given.ids[0]!)
    const gone = new Set(given.ids)
    for (const override of draft.all('override'))
      if (gone.has(override.positionId)) draft.remove('override', override.id)
    for (const positionId of gone) draft.remove('position', positionId)
    return { code: 'did.delete', params: { name: first.name, others: gone.size - 1 } }
  }),

  'positions.addQualities': edit(z.object({ id, names: z.array(name).min(1) }), (draft, given) =>
    changePosition(draft, given.id, (position) => {
      const vocabulary = new Vocabulary(draft)
      const wanted = new Set(given.names.map((one) => vocabulary.require(one, 'positive').id))
      for (const { traitId } of position.qualities) wanted.delete(traitId)
      return withQualities(position, [...position.qualities, ...[...wanted].map(newQuality)])
    }),
  ),

  'positions.updateQuality': edit(
    z.object({ id, traitId: id, requiredLevel: requiredLevel.optional(), mustHave: z.boolean().optional() }),
    (draft, { id, ...patch }) =>
      changePosition(draft, id, ({ qualities }) => ({ qualities: withPatch(qualities, patch) })),
  ),

  'positions.addNegativeRules': edit(z.object({ id, names: z.array(name).min(1) }), (draft, given) =>
    changePosition(draft, given.id, ({ negativeRules }) => {
      const vocabulary = new Vocabulary(draft)
      const wanted = new Set(given.names.map((one) => vocabulary.require(one, 'negative').id))
      for (const { traitId } of negativeRules) wanted.delete(traitId)
      return {
        negativeRules: [
          ...negativeRules,
          ...[...wanted].map((traitId) => ({ traitId, penalty: null, rulesOut: false })),
        ],
      }
    }),
  ),

  'positions.updateNegativeRule': edit(
    z.object({ id, traitId: id, penalty: penalty.nullable().optional(), rulesOut: z.boolean().optional() }),
    (draft, { id, ...patch }) =>
      changePosition(draft, id, ({ negativeRules }) => ({ negativeRules: withPatch(negativeRules, patch) })),
  ),

  /** Removes a quality or a negative rule. */
  'positions.removeTrait': edit(z.object({ id, traitId: id }), (draft, given) =>
    changePosition(draft, given.id, (position) => {
      const stays = ({ traitId }: { traitId: Id }): boolean => traitId !== given.traitId
      return {
        ...withQualities(position, position.qualities.filter(stays)),
        negativeRules: position.negativeRules.filter(stays),
      }
    }),
  ),
}
