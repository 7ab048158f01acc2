import type { Message } from '@locales'
import { z } from 'zod'
import { profileOf } from '../../domain/fit/fit'
import type { FitMatrix } from '../../domain/fit/matrix'
import { MAX_LEVEL, ratedTraitIds, type Id, type Levels, type Trait } from '../../domain/model'
import { matcher } from '../../domain/names/names'
import { distinctName } from '../../domain/names/namesakes'
import { labelAt } from '../../domain/names/positions'
import type { Plan } from '../../domain/plan/plan'
import { levelWordsOf } from '../../domain/raters/level-words'
import { NO_EVENING } from '../../domain/raters/levels'
import { columnsFor, qualitiesAsked, testedByRules, type Asked } from '../../domain/raters/scorecard'
import { entriesOf } from '../../domain/records/kinds/candidate-ratings'
import { labelFor } from '../candidates/commands'
import { edit, query } from '../core/command'
import { id, level, name, pageOf, range, traitKind } from '../core/schemas'
import { opinionsOn, type Opinion } from '../raters/opinions'
import { setRatings } from '../raters/ratings'
import { Vocabulary } from '../traits/vocabulary'
import { fitCards } from './fits'
import { scorecardWorkbooks, zipped } from './workbooks'

/** Without `raterId` it is the manager who rates. Without `positionId` it is for all the person's positions. */
const viewpoint = z.object({ raterId: id.nullable().default(null), positionId: id.nullable().default(null) })

export interface ScorecardLine {
  readonly trait: Trait
  /** What each level is called, from 0 up. */
  readonly words: readonly string[]
  readonly need: Message | null
  /** The level and the comment of whoever is rating. */
  readonly own: number | null
  readonly comment: string
  readonly opinions: readonly Opinion[]
  /** The level that counts. */
  readonly level: number | null
  readonly agreed: boolean
}

const askedByAll = ({ matrix }: Plan): Asked[] => qualitiesAsked(matrix, [...matrix.demands.keys()])

function columnsOf(matrix: FitMatrix, row: number, positionId: Id | null): number[] {
  const chosen = matrix.columnById.get(positionId ?? 0)
  return chosen === undefined ? columnsFor(matrix, matrix.inputs.candidates[row]!) : [chosen]
}

function needOf({ inputs }: FitMatrix, { needs }: Asked): Message {
  const levels = needs.map((need) => need.level)
  const params = {
    position: labelAt(inputs.positions, needs[0]!.column)!,
    count: needs.length,
    low: Math.min(...levels),
    high: Math.max(...levels),
    mustHave: String(needs.some(({ mustHave }) => mustHave)),
  }
  const code = needs.length === 1 ? 'one' : params.low === params.high ? 'same' : 'range'
  return { code: `scorecard.need.${code}`, params }
}

export const scorecardCommands = {
  /** How far each person is rated: by this rater, or by anyone. */
  'scorecard.people': query(range.extend(viewpoint.shape), (workspace, { raterId, positionId, ...view }) => {
    const { matrix } = workspace.plan
    const { candidates } = matrix.inputs
    const matches = matcher(view.search)
    const rows = [...candidates.keys()].filter((row) => matches(candidates[row]!.name, candidates[row]!.externalId))
    return pageOf(rows, view, (row) => {
      const [person, columns] = [candidates[row]!, columnsOf(matrix, row, positionId)]
      const asked =
        columns.length === matrix.demands.length ? workspace.derive(askedByAll) : qualitiesAsked(matrix, columns)
      const levels: Levels = raterId === null ? matrix.profiles[row]!.levels : (person.ratings[raterId] ?? {})
      const rated = asked.filter(({ traitId }) => traitId in levels).length
      return { id: person.id, name: distinctName(candidates, person), rated, asked: asked.length }
    })
  }),

  /** With `blind`, nothing in the answer rests on anyone else's ratings. */
  'scorecard.get': query(
    viewpoint.extend({ candidateId: id, blind: z.boolean().default(false) }),
    ({ plan, records }, { candidateId, raterId, positionId, ...view }, { words }) => {
      const { matrix } = plan
      const { candidates, traits, settings } = matrix.inputs
      const row = matrix.rowById.get(candidateId)
      if (row === undefined) return null
      const [person, blind] = [candidates[row]!, view.blind && raterId !== null]
      const own = raterId === null ? person.levels : (person.ratings[raterId] ?? {})
      const alone = { ...person, levels: own, ratings: {} }
      const ownProfile = blind ? profileOf(alone, matrix.penalties, settings.appliedOnly, NO_EVENING) : undefined
      const { levels } = ownProfile ?? matrix.profiles[row]!

      const columns = columnsOf(matrix, row, positionId)
      const asked = new Map(qualitiesAsked(matrix, columns).map((one) => [one.traitId, one]))
      const commented = entriesOf(person.comments).flatMap(([by, traitId]) => (blind && by !== raterId ? [] : traitId))
      const held = new Set([
        ...ratedTraitIds(levels),
        ...commented,
        ...testedByRules(matrix.inputs).map(({ id }) => id),
      ])
      const others = traits.filter(({ id, kind }) => kind === 'positive' && held.has(id) && !asked.has(id))
      const negatives = traits.filter(({ kind }) => kind === 'negative')

      const line = (traitId: Id): ScorecardLine => {
        const trait = records.get('trait', traitId)
        const opinions = opinionsOn(records, person, traitId)
        return {
          trait,
          words: levelWordsOf(trait, words),
          need: asked.has(traitId) ? needOf(matrix, asked.get(traitId)!) : null,
          own: own[traitId] ?? null,
          comment: opinions.find((opinion) => opinion.raterId === raterId)?.comment ?? '',
          opinions: blind ? [] : opinions,
          level: levels[traitId] ?? null,
          agreed: !blind && traitId in person.levels,
        }
      }
      return {
        candidateId,
        raterId,
        blind,
        name: distinctName(candidates, person),
        nextId: candidates[row + 1]?.id ?? null,
        fits: fitCards(plan, row, columns, ownProfile),
        sections: {
          asked: [...asked.keys()].map(line),
          negative: negatives.map(({ id }) => line(id)),
          other: others.map(({ id }) => line(id)),
        },
      }
    },
  ),

  /** One rater's workbook, or without `raterId` a zip of everyone's. */
  'scorecard.workbooks': query(
    viewpoint.extend({ candidateIds: z.array(id).default([]) }),
    async ({ plan, records }, { raterId, ...coverage }, { words, progress }) => {
      const raters = raterId === null ? records.all('rater') : [records.get('rater', raterId)]
      const files = await scorecardWorkbooks(plan.matrix, raters, coverage, words, progress)
      return files.length === 1 ? files[0]! : zipped(files, words)
    },
  ),

  /** As `candidates.addTraits`, for a rater. */
  'scorecard.addTraits': edit(
    z.object({
      candidateId: id,
      raterId: id,
      kind: traitKind,
      traits: z.array(z.object({ name, level: level.default(MAX_LEVEL) })).min(1),
    }),
    (draft, { kind, traits, ...who }) => {
      const vocabulary = new Vocabulary(draft)
      const ratings = traits.map(({ name, level }) => ({ ...who, traitId: vocabulary.require(name, kind).id, level }))
      setRatings(draft, ratings)
      return labelFor(draft, 'did.changeMany', [who.candidateId])
    },
  ),
}
