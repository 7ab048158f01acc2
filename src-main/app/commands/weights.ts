import { z } from 'zod'
import { samePair } from '../../domain/qualities'
import { Refusal } from '../../domain/refusal'
import { pointsTable, rowSums } from '../../domain/weights/points'
import { qualityIds, WEIGHT_METHODS, weightsOf } from '../../domain/weights/weights'
import { edit, query } from '../command'
import { id, says } from '../schemas'
import { changePosition } from './positions'

export const weightCommands = {
  'weights.get': query(z.object({ id }), ({ records }, given) => {
    const position = records.find('position', given.id)
    if (!position) return null
    const weights = weightsOf(position)
    const table = pointsTable(qualityIds(position), position.answers)
    return {
      method: position.method,
      qualities: position.qualities.map((quality, at) => ({
        ...quality,
        name: records.get('trait', quality.traitId).name,
        weight: weights[at]!,
      })),
      table,
      sums: rowSums(table),
    }
  }),

  'weights.setMethod': edit(z.object({ id, method: z.enum(WEIGHT_METHODS) }), (draft, { id, method }) =>
    changePosition(draft, id, (position) => {
      if (method !== 'typed' || position.qualities.some(({ typedWeight }) => typedWeight !== null)) return { method }
      // Typing starts from the weights that the manager sees.
      const weights = weightsOf(position)
      const qualities = position.qualities.map((quality, at) => ({
        ...quality,
        typedWeight: Math.round(weights[at]! * 1e4) / 100,
      }))
      return { method, qualities }
    }),
  ),

  /** `value` is the first quality's points; null takes the answer back. */
  'weights.answer': edit(
    z.object({ id, first: id, second: id, value: z.literal([0, 1, 2]).nullable() }),
    (draft, { id, value, ...pair }) =>
      changePosition(draft, id, (position) => {
        const asked = qualityIds(position)
        if (pair.first === pair.second || !asked.includes(pair.first) || !asked.includes(pair.second))
          throw new Refusal('error.gone')
        const others = position.answers.filter((answer) => !samePair(answer, pair))
        return { method: 'points', answers: value === null ? others : [...others, { ...pair, value }] }
      }),
  ),

  'weights.type': edit(z.object({ id, traitId: id, weight: z.number(says('error.weight')).min(0) }), (draft, given) =>
    changePosition(draft, given.id, (position) => {
      const qualities = position.qualities.map((quality) =>
        quality.traitId === given.traitId ? { ...quality, typedWeight: given.weight } : quality,
      )
      if (qualities.every(({ typedWeight }) => typedWeight === 0))
        throw new Refusal('error.weightsZero', {}, { field: 'weight' })
      return { method: 'typed', qualities }
    }),
  ),
}
