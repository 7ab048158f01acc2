import { z } from 'zod'
import { DEFAULT_PENALTY, MAX_LEVEL } from '../../constants'
import { describe, listOf, optional, recordId, required, sparse, whenChanged } from '../description'

export const penaltySchema = z.number().min(0).max(1).nullable()

export const trait = describe(
  {
    id: recordId,
    name: required(z.string(), { privacy: 'label', changed: 'changed.name' }),
    kind: required(z.enum(['positive', 'negative']), {
      privacy: 'none',
      changed: whenChanged((_, kind) => ({ code: 'changed.kind', params: { kind } })),
    }),
    /** What a negative trait costs at the top level, as a fraction; null for the default. */
    penalty: optional(penaltySchema, null, {
      privacy: 'none',
      changed: {
        say(before, after) {
          const [from, to] = [(before ?? DEFAULT_PENALTY) * 100, (after ?? DEFAULT_PENALTY) * 100]
          return from === to ? [] : [{ code: 'changed.penalty', params: { from, to } }]
        },
      },
    }),
    aliases: optional(listOf(z.string()), [], { privacy: 'label', changed: null }),
    /** What each level from 0 up is called. The usual word stands in for one that is empty or missing. */
    levelWords: sparse(listOf(z.string(), MAX_LEVEL + 1), [], { privacy: 'free-text', changed: null }),
  },
  { planInput: { subject: ({ name }) => name, addedOrRemoved: (_, how) => ({ code: `changed.trait.${how}` }) } },
)
