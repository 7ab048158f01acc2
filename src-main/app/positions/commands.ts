import type { Message } from '@locales'
import { z } from 'zod'
import { checkLimit } from '../../domain/limits'
import { newPosition, newQuality, type Id, type Position } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import { positionKey, positionLabel } from '../../domain/names/positions'
import { withQualities } from '../../domain/weights/qualities'
import { Refusal } from '../../domain/refusal'
import { isWeighed, weightsOf } from '../../domain/weights/weights'
import type { Draft } from '../../storage/records/draft'
import { peek } from '../../storage/file/peek'
import { edit, query } from '../core/command'
import { addCopy, copyOf, minimumFit, positionCopy, positionNamer } from './copies'
import { templatesIn } from './templates'
import { bytes, id, ids, name, nothing, penalty, requiredLevel, seats, shortText } from '../core/schemas'
import { Vocabulary } from '../traits/vocabulary'

/** How many qualities, and how many people, a row of the list names. */
const OUTLINED = 3

const labelIn = (draft: Draft, position: Position): string => positionLabel(draft.all('position'), position)

function checkIsDistinct(draft: Draft, position: Position, field: 'name' | 'department'): void {
  const key = positionKey(position)
  const other = draft.all('position').find((one) => one.id !== position.id && positionKey(one) === key)
  if (!other) return
  const { name, department } = other
  throw new Refusal(
    department ? 'error.positionTakenIn' : 'error.positionTaken',
    { name, ...(department && { department }) },
    { field },
  )
}

/** Stores `change(position)` and returns the undo step's label. */
export function changePosition(
  draft: Draft,
  positionId: Id,
  change: (position: Position) => Partial<Position>,
): Message {
  const position = draft.update('position', positionId, change(draft.get('position', positionId)))
  return { code: 'did.change', params: { name: labelIn(draft, position) } }
}

const withPatch = <T extends { traitId: Id }>(items: readonly T[], patch: Partial<T>): T[] =>
  items.map((item) => (item.traitId === patch.traitId ? { ...item, ...patch } : item))

export const positionCommands = {
  'positions.list': query(nothing, ({ table }) =>
    table.positions.map(({ position, label, appointments }) => ({
      id: position.id,
      label,
      name: position.name,
      department: position.department,
      seats: position.seats,
      filled: appointments.length,
      qualities: position.qualities.length,
      method: position.method,
      weighed: isWeighed(position),
    })),
  ),

  /** The main qualities and first appointees of the positions in view. Weights cost too much to work out for them all. */
  'positions.outlines': query(z.object({ ids: z.array(id) }), ({ table, records }, given) => {
    const wanted = new Set(given.ids)
    return table.positions
      .filter(({ position }) => wanted.has(position.id))
      .map(({ position, appointments }) => ({
        id: position.id,
        qualities: weightsOf(position)
          .map((weight, at) => ({ name: records.get('trait', position.qualities[at]!.traitId).name, weight }))
          .sort((a, b) => b.weight - a.weight)
          .slice(0, OUTLINED),
        appointed: appointments
          .slice(0, OUTLINED)
          .map(({ candidate }) => distinctName(records.all('candidate'), candidate)),
        averageFit: appointments.reduce((sum, { fit }) => sum + fit, 0) / (appointments.length || 1),
      }))
  }),

  'positions.get': query(z.object({ id }), ({ records }, given) => records.find('position', given.id) ?? null),

  'positions.add': edit(z.object({ name, department: shortText.default('') }), (draft, { name, department }) => {
    const position = draft.add('position', { ...newPosition(name), department })
    checkIsDistinct(draft, position, 'name')
    return { code: 'did.add', params: { name: labelIn(draft, position) }, result: position.id }
  }),

  'positions.update': edit(
    z
      .object({
        name,
        department: shortText,
        seats,
        minimumFit,
        mustFill: z.boolean(),
      })
      .partial()
      .extend({ id }),
    (draft, patch) => {
      const label = changePosition(draft, patch.id, () => patch)
      const renamed = patch.name ? 'name' : patch.department !== undefined && 'department'
      if (renamed) checkIsDistinct(draft, draft.get('position', patch.id), renamed)
      return label
    },
  ),

  'positions.duplicate': edit(z.object({ id }), (draft, given) => {
    const original = draft.get('position', given.id)
    const copy = draft.add('position', { ...original, name: positionNamer(draft)(original) })
    return { code: 'did.add', params: { name: labelIn(draft, copy) }, result: copy.id }
  }),

  'positions.templates': query(nothing, (_workspace, _given, { language }) => templatesIn(language)),

  /** The positions in another workspace, for `positions.addCopies`. */
  'positions.inFile': query(z.object({ name: z.string(), bytes }), (_, file) =>
    peek(file, (records) => records.all('position').map((position) => copyOf(records, position))),
  ),

  'positions.addCopies': edit(z.object({ positions: z.array(positionCopy).min(1) }), (draft, { positions }) => {
    checkLimit('positions', draft.all('position').length + positions.length)
    const vocabulary = new Vocabulary(draft)
    const freeName = positionNamer(draft)
    const added = positions.map((copy) => addCopy(draft, vocabulary, { ...copy, name: freeName(copy) }))
    const params = { name: labelIn(draft, added[0]!), others: added.length - 1 }
    return { code: 'did.addMany', params, result: added.map((position) => position.id) }
  }),

  'positions.delete': edit(z.object({ ids }), (draft, given) => {
    const first = labelIn(draft, draft.get('position', given.ids[0]!))
    const gone = new Set(given.ids)
    for (const positionId of gone) draft.remove('position', positionId)
    return { code: 'did.delete', params: { name: first, others: gone.size - 1 } }
  }),

  /** `levels` gives required levels, name by name. A quality that is there already only takes the level. */
  'positions.addQualities': edit(
    z.object({ id, names: z.array(name).min(1), levels: z.array(requiredLevel.nullable()).default([]) }),
    (draft, { id, names, levels }) =>
      changePosition(draft, id, (position) => {
        const vocabulary = new Vocabulary(draft)
        const qualities = new Map(position.qualities.map((quality) => [quality.traitId, quality]))
        names.forEach((one, at) => {
          const traitId = vocabulary.require(one, 'positive').id
          const quality = qualities.get(traitId) ?? newQuality(traitId)
          qualities.set(traitId, { ...quality, requiredLevel: levels[at] ?? quality.requiredLevel })
        })
        return withQualities(position, [...qualities.values()])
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
