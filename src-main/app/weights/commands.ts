import { z } from 'zod'
import { cellAt, isAppointable } from '../../domain/fit/matrix'
import type { Id, Position } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import { Refusal } from '../../domain/refusal'
import { byPlace, byTrait, samePair, type Pair } from '../../domain/weights/chains'
import { separateCircles } from '../../domain/weights/circles'
import { pointsTable, rowSums, type Cell } from '../../domain/weights/points'
import { questionsFor } from '../../domain/weights/questions'
import { answersForTiers, tiersOf } from '../../domain/weights/ranking'
import { nextRatioPair, ratioTable, ratioWeights, worstJudgements } from '../../domain/weights/ratios'
import { softened, spreadOf } from '../../domain/weights/spread'
import { isWeighed, judged, qualityIds, WEIGHT_METHODS, weightsOf } from '../../domain/weights/weights'
import type { Workspace } from '../../storage/workspace'
import { edit, query, type Command } from '../core/command'
import { points, ratio } from '../positions/copies'
import { id, says } from '../core/schemas'
import { changePosition } from '../positions/commands'

const BEST_SHOWN = 5

const one = z.object({ id })
const pair = z.object({ first: id, second: id })
const withSkipped = one.extend({ skipped: z.array(pair).default([]) })

/** A query about one position. It answers null once the position is gone, as a screen may still ask after an undo. */
function about<Schema extends z.ZodType<{ id: Id }>, Result>(
  input: Schema,
  run: (position: Position, given: z.output<Schema>, workspace: Workspace) => Result,
): Command<Schema, Result | null> {
  return query(input, (workspace, given) => {
    const position = workspace.records.find('position', given.id)
    return position ? run(position, given, workspace) : null
  })
}

/** A table of 40,000 cells travels as numbers, with a string of initials for each row's sources. */
const packed = (table: readonly Cell[][]): { values: number[][]; sources: string[] } => ({
  values: table.map((row) => row.map(({ value }) => value)),
  sources: table.map((row) => row.map(({ source }) => source[0]).join('')),
})

function answered(
  position: Position,
  kind: 'answers' | 'ratios',
  given: Pair,
  value: number | null,
): Partial<Position> {
  const asked = qualityIds(position)
  if (given.first === given.second || !asked.includes(given.first) || !asked.includes(given.second))
    throw new Refusal('error.gone')
  const others = position[kind].filter((answer) => !samePair(answer, given))
  return {
    method: kind === 'answers' ? 'points' : 'ratio',
    [kind]: value === null ? others : [...others, { ...given, value }],
  }
}

/** Typing starts from the weights that the manager sees, in percent. */
function readyToType(position: Position): Position['qualities'] {
  if (position.qualities.some(({ typedWeight }) => typedWeight !== null)) return position.qualities
  const weights = weightsOf(position)
  return position.qualities.map((quality, at) => ({ ...quality, typedWeight: Math.round(weights[at]! * 1e4) / 100 }))
}

export const weightCommands = {
  /** The weights in use. */
  'weights.get': about(one, (position, _, { records }) => {
    const weights = weightsOf(position)
    return {
      method: position.method,
      weighed: isWeighed(position),
      spread: spreadOf(weights),
      softenedSpread: spreadOf(softened(weights)),
      qualities: readyToType(position).map((quality, at) => ({
        ...quality,
        name: records.get('trait', quality.traitId).name,
        weight: weights[at]!,
      })),
    }
  }),

  'weights.best': about(one, (position, _, { plan: { matrix, columnOf } }) => {
    const column = matrix.columnById.get(position.id)!
    const best: { row: number; fit: number }[] = []
    for (const row of matrix.inputs.candidates.keys()) {
      const fit = cellAt(matrix, row, column)
      if (!isAppointable(fit) || fit <= (best[BEST_SHOWN - 1]?.fit ?? 0)) continue
      best.splice(best.filter((other) => other.fit >= fit).length, 0, { row, fit })
      best.splice(BEST_SHOWN)
    }
    return best.map(({ row, fit }) => {
      const person = matrix.inputs.candidates[row]!
      return {
        id: person.id,
        name: distinctName(matrix.inputs.candidates, person),
        fit,
        appointed: columnOf[row] === column,
      }
    })
  }),

  'weights.table': about(one, (position) => {
    const table = pointsTable(...judged(position, 'answers'))
    const sums = rowSums(table)
    const total = sums.reduce((all, sum) => all + sum, 0)
    return { traitIds: qualityIds(position), ...packed(table), sums, total, weights: sums.map((sum) => sum / total) }
  }),

  'weights.question': about(withSkipped, (position, { skipped }) => {
    const traitIds = qualityIds(position)
    const { next, remaining } = questionsFor(...judged(position, 'answers'), byPlace(traitIds, skipped))
    const { answers } = position
    return {
      next: next && byTrait(traitIds, [next])[0]!,
      remaining,
      answered: answers.length,
      last: answers.at(-1) ?? null,
    }
  }),

  'weights.tiers': about(one, (position) =>
    tiersOf(...judged(position, 'answers')).map((tier) => tier.map((at) => position.qualities[at]!.traitId)),
  ),

  'weights.circles': about(one, (position) =>
    separateCircles(...judged(position, 'answers')).map((circle) => byTrait(qualityIds(position), circle)),
  ),

  'weights.ratios': about(withSkipped, (position, { skipped }) => {
    const [traitIds, [count, judgements]] = [qualityIds(position), judged(position, 'ratios')]
    const found = ratioWeights(count, judgements)
    const next = nextRatioPair(found, judgements, byPlace(traitIds, skipped))
    const needsAdvice = found.verdict === 'shaky' || found.verdict === 'unsound'
    return {
      traitIds,
      ...packed(ratioTable(found, judgements)),
      weights: found.weights,
      verdict: found.verdict,
      consistencyRatio: found.consistencyRatio,
      answered: judgements.length,
      needed: Math.max(0, found.groups.length - 1),
      next: next && byTrait(traitIds, [next])[0]!,
      advice: needsAdvice ? byTrait(traitIds, worstJudgements(found, judgements)) : [],
    }
  }),

  'weights.setMethod': edit(one.extend({ method: z.enum(WEIGHT_METHODS) }), (draft, { id, method }) =>
    changePosition(draft, id, (position) => ({
      method,
      qualities: method === 'typed' ? readyToType(position) : position.qualities,
    })),
  ),

  /** `value` is the first quality's points; null takes the answer back. */
  'weights.answer': edit(pair.extend({ id, value: points.nullable() }), (draft, { id, value, ...given }) =>
    changePosition(draft, id, (position) => answered(position, 'answers', given, value)),
  ),

  /** `value` is how many times more the first quality matters; null takes the answer back. */
  'weights.answerRatio': edit(pair.extend({ id, value: ratio.nullable() }), (draft, { id, value, ...given }) =>
    changePosition(draft, id, (position) => answered(position, 'ratios', given, value)),
  ),

  /** `tiers` holds every quality once, from the most important down. */
  'weights.rank': edit(one.extend({ tiers: z.array(z.array(id)) }), (draft, given) =>
    changePosition(draft, given.id, (position) => {
      const traitIds = qualityIds(position)
      const listed = given.tiers.flat()
      if (listed.length !== traitIds.length || traitIds.some((traitId) => !listed.includes(traitId)))
        throw new Refusal('error.gone')
      const tiers = given.tiers.map((tier) => tier.map((traitId) => traitIds.indexOf(traitId)))
      const answers = answersForTiers(tiers, byPlace(traitIds, position.answers))
      return { method: 'points', answers: byTrait(traitIds, answers) }
    }),
  ),

  /** The result becomes the typed weights, in percent. The answers stay, so the manager can go back to them. */
  'weights.soften': edit(one, (draft, { id }) =>
    changePosition(draft, id, (position) => {
      const percents = softened(weightsOf(position)).map((weight) => Number((weight * 100).toPrecision(4)))
      return {
        method: 'typed',
        qualities: position.qualities.map((quality, at) => ({ ...quality, typedWeight: percents[at]! })),
      }
    }),
  ),

  'weights.clear': edit(one.extend({ kind: z.enum(['answers', 'ratios']) }), (draft, { id, kind }) =>
    changePosition(draft, id, () => ({ [kind]: [] })),
  ),

  'weights.type': edit(one.extend({ traitId: id, weight: z.number(says('error.weight')).min(0) }), (draft, given) =>
    changePosition(draft, given.id, (position) => {
      if (!qualityIds(position).includes(given.traitId)) throw new Refusal('error.gone')
      const qualities = readyToType(position).map((quality) =>
        quality.traitId === given.traitId ? { ...quality, typedWeight: given.weight } : quality,
      )
      if (qualities.every(({ typedWeight }) => !typedWeight))
        throw new Refusal('error.weightsZero', {}, { field: 'weight' })
      return { method: 'typed', qualities }
    }),
  ),
}
