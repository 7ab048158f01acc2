import type { Message } from '@locales'
import { z } from 'zod'
import { FULL_FIT, LIMITS, MAX_LEVEL } from '../../constants'
import { withQualities } from '../../weights/qualities'
import { WEIGHT_METHODS, type Answer, type Quality, type Weighing } from '../../weights/weighing'
import { weightsOf } from '../../weights/weights'
import {
  describe,
  idSchema,
  INTERNAL,
  listOf,
  optional,
  recordId,
  required,
  whenChanged,
  whenSwitched,
  type Comparison,
  type FieldOptions,
  type Id,
  type Reference,
} from '../description'
import { penaltySchema } from './trait'

/** A position's own view of a negative trait. */
export interface NegativeRule {
  readonly traitId: Id
  /** Null keeps the trait's own penalty. */
  readonly penalty: number | null
  readonly rulesOut: boolean
}

const quality: z.ZodType<Quality> = z.object({
  traitId: idSchema,
  requiredLevel: z.number().positive().max(MAX_LEVEL),
  mustHave: z.boolean(),
  typedWeight: z.number().min(0).nullable(),
})
const negativeRule: z.ZodType<NegativeRule> = z.object({
  traitId: idSchema,
  penalty: penaltySchema,
  rulesOut: z.boolean(),
})
const answer = (value: z.ZodNumber): z.ZodType<Answer> => z.object({ first: idSchema, second: idSchema, value })

const withoutTraits = <Item extends { traitId: Id }>(items: readonly Item[], gone: ReadonlySet<Id>): Item[] =>
  items.filter(({ traitId }) => !gone.has(traitId))

const toTraits = <Item extends { traitId: Id }>(): Reference<readonly Item[]> => ({
  to: 'trait',
  ids: (items) => items.map(({ traitId }) => traitId),
  onDelete: { without: withoutTraits },
})

/** When a quality goes, the order that its answers implied among the others stays. */
const answersOptions = (field: 'answers' | 'ratios'): FieldOptions<readonly Answer[]> => ({
  ...INTERNAL,
  refers: {
    to: 'trait',
    ids: (answers) => answers.flatMap(({ first, second }) => [first, second]),
    onDelete: {
      without: (_, gone, position: Weighing) => withQualities(position, withoutTraits(position.qualities, gone))[field],
    },
  },
})

/** Tells of weights too, whichever answer or method changed them. */
function qualityChanges({ before, after, lookup }: Comparison): Message[] {
  const weighed = (position: Weighing): Map<Id, Quality & { weight: number }> => {
    const weights = weightsOf(position)
    return new Map(position.qualities.map((one, at) => [one.traitId, { ...one, weight: weights[at]! }]))
  }
  const [was, is] = [weighed(before as Weighing), weighed(after as Weighing)]
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((id) => {
    const [from, to, trait] = [was.get(id), is.get(id), lookup.name('trait', id)]
    if (!from || !to) return { code: to ? 'changed.quality.added' : 'changed.quality.removed', params: { trait } }
    const changes: Message[] = []
    if (Math.abs(from.weight - to.weight) > 1e-9)
      changes.push({ code: 'changed.weight', params: { trait, from: from.weight, to: to.weight } })
    if (from.requiredLevel !== to.requiredLevel)
      changes.push({ code: 'changed.required', params: { trait, from: from.requiredLevel, to: to.requiredLevel } })
    if (from.mustHave !== to.mustHave)
      changes.push({ code: 'changed.mustHave', params: { trait, on: String(to.mustHave) } })
    return changes
  })
}

export const position = describe(
  {
    id: recordId,
    name: required(z.string(), { privacy: 'label', changed: 'changed.name' }),
    department: optional(z.string(), '', { privacy: 'label', changed: null }),
    seats: optional(z.int().min(1).max(LIMITS.seats), 1, { privacy: 'none', changed: 'changed.seats' }),
    minimumFit: optional(z.int().min(0).max(FULL_FIT), 0, {
      privacy: 'none',
      changed: whenChanged((from, to) => ({
        code: 'changed.minimum',
        params: { from: from / FULL_FIT, to: to / FULL_FIT },
      })),
    }),
    mustFill: optional(z.boolean(), false, { privacy: 'none', changed: whenSwitched('changed.mustFill') }),
    negativeRules: optional(listOf(negativeRule), [], {
      privacy: 'none',
      changed: whenChanged(() => ({ code: 'changed.negativeRules' })),
      refers: toTraits(),
    }),
    method: optional(z.enum(WEIGHT_METHODS), 'points', INTERNAL),
    qualities: optional(listOf(quality, LIMITS.qualities), [], {
      privacy: 'none',
      changed: { say: (_from, _to, comparison) => qualityChanges(comparison) },
      refers: toTraits(),
    }),
    /** Answers in points, oldest first. */
    answers: optional(listOf(answer(z.number().min(0).max(2))), [], answersOptions('answers')),
    /** Answers on the ratio scale, oldest first. */
    ratios: optional(listOf(answer(z.number().positive())), [], answersOptions('ratios')),
  },
  {
    planInput: {
      subject: ({ id }, lookup) => lookup.name('position', id),
      addedOrRemoved: (_, how) => ({ code: `changed.position.${how}` }),
    },
  },
)
