import { z } from 'zod'
import { describe, idSchema, INTERNAL, listOf, recordId, required, type Id } from '../description'

const pair: z.ZodType<readonly [candidateId: Id, positionId: Id]> = z.tuple([idSchema, idSchema])

/** A plan that the manager approved. Its inputs, fits and reasons are large, and are stored apart. */
export const approval = describe({
  id: recordId,
  name: required(z.string(), { privacy: 'free-text', changed: null }),
  approvedAt: required(z.iso.datetime(), INTERNAL),
  total: required(z.int(), INTERNAL),
  seats: required(z.int(), INTERNAL),
  appointments: required(listOf(pair), {
    ...INTERNAL,
    refers: {
      to: 'candidate',
      ids: (pairs) => pairs.map(([candidateId]) => candidateId),
      onDelete: 'keep',
      renumbered: (pairs, numberOf) =>
        pairs.map(([candidateId, positionId]) => [numberOf(candidateId), positionId] as const),
    },
  }),
})
