import { z } from 'zod'
import { LIMITS } from '../../domain/limits'
import { FULL_FIT, MAX_LEVEL, type Answer, type Id, type Position } from '../../domain/model'
import { positionKey } from '../../domain/names/positions'
import { withQualities } from '../../domain/weights/qualities'
import { byTrait, pairKey } from '../../domain/weights/chains'
import { MAX_RATIO } from '../../domain/weights/ratios'
import { judged, WEIGHT_METHODS } from '../../domain/weights/weights'
import type { Draft, Reader } from '../../storage/records/draft'
import { name, penalty, requiredLevel, says, seats, shortText } from '../core/schemas'
import type { Vocabulary } from '../traits/vocabulary'

export const points = z.literal([0, 1, 2])
export const ratio = z
  .number(says('weights.error.ratio'))
  .min(1 / MAX_RATIO)
  .max(MAX_RATIO)
export const minimumFit = z.int(says('error.minimumFit')).min(0).max(FULL_FIT)

const place = z.int().min(0)
const pair = z.object({ first: place, second: place })

/** A position apart from any workspace: traits go by name, and answers by place in the list of qualities. */
export const positionCopy = z.object({
  name,
  department: shortText.default(''),
  seats: seats.default(1),
  minimumFit: minimumFit.default(0),
  mustFill: z.boolean().default(false),
  method: z.enum(WEIGHT_METHODS).default('points'),
  qualities: z.array(
    z.object({
      name,
      requiredLevel: requiredLevel.default(MAX_LEVEL),
      mustHave: z.boolean().default(false),
      typedWeight: z.number().min(0).nullable().default(null),
    }),
  ),
  answers: z.array(pair.extend({ value: points })).default([]),
  ratios: z.array(pair.extend({ value: ratio })).default([]),
  negativeRules: z.array(z.object({ name, penalty: penalty.nullable(), rulesOut: z.boolean() })).default([]),
})

export type PositionCopy = z.output<typeof positionCopy>

export function copyOf(records: Reader, position: Position): PositionCopy {
  const named = <T extends { traitId: Id }>(item: T): T & { name: string } => ({
    ...item,
    name: records.get('trait', item.traitId).name,
  })
  return positionCopy.parse({
    ...position,
    qualities: position.qualities.map(named),
    negativeRules: position.negativeRules.map(named),
    answers: judged(position, 'answers')[1],
    ratios: judged(position, 'ratios')[1],
  })
}

/** Hands out names that no position of the department has: `name`, or else `name 2`, `name 3`… */
export function positionNamer(records: Reader): (wanted: Pick<Position, 'name' | 'department'>) => string {
  const taken = new Set(records.all('position').map(positionKey))
  return ({ name: wanted, department }) => {
    let free = wanted
    for (let number = 2; taken.has(positionKey({ name: free, department })); number++)
      free = `${wanted.slice(0, LIMITS.nameLength - ` ${number}`.length).trimEnd()} ${number}`
    taken.add(positionKey({ name: free, department }))
    return free
  }
}

const firstOfEach = <T>(items: readonly T[], key: (item: T) => unknown): T[] =>
  [...Map.groupBy(items, key).values()].map(([first]) => first!)

/** Two of the copy's traits may be one trait here, through an alias. The first of them is then kept. */
export function addCopy(draft: Draft, vocabulary: Vocabulary, copy: PositionCopy): Position {
  const qualities = copy.qualities.map(({ name, ...rest }) => ({
    traitId: vocabulary.require(name, 'positive').id,
    ...rest,
  }))
  const rules = copy.negativeRules.map(({ name, ...rest }) => ({
    traitId: vocabulary.require(name, 'negative').id,
    ...rest,
  }))
  const traitIds = qualities.map(({ traitId }) => traitId)
  const answersOf = (judgements: readonly Answer[]): Answer[] =>
    firstOfEach(byTrait(traitIds, judgements), ({ first, second }) => pairKey(first, second)).filter(
      ({ first, second }) => first !== second,
    )
  const distinct = firstOfEach(qualities, ({ traitId }) => traitId)
  const position = {
    ...copy,
    qualities: distinct,
    answers: answersOf(copy.answers),
    ratios: answersOf(copy.ratios),
    negativeRules: firstOfEach(rules, ({ traitId }) => traitId),
  }
  return draft.add('position', withQualities(position, distinct))
}
