import type { Id, Position } from '@main/domain/model'
import type { WeightMethod } from '@main/domain/weights/weights'
import type { Result } from '@renderer/api/client'
import { t, words } from '@renderer/api/words'

/** The ways to weigh, and the method that each one feeds. The first three are views of the same answers. */
export const METHOD_OF = {
  questions: 'points',
  table: 'points',
  rank: 'points',
  ratios: 'ratio',
  typed: 'typed',
} as const satisfies Record<string, WeightMethod>

export type View = keyof typeof METHOD_OF
export const VIEWS = Object.keys(METHOD_OF) as View[]
export const usualView = (method: WeightMethod): View => VIEWS.find((view) => METHOD_OF[view] === method)!

export interface Pair {
  readonly first: Id
  readonly second: Id
}

/** A position's weights in use, as every view needs them. */
export interface Weighing extends NonNullable<Result<'weights.get'>> {
  readonly id: Id
  readonly name: string
  nameOf(traitId: Id): string
}

export function weighingOf({ id, name }: Position, weights: NonNullable<Result<'weights.get'>>): Weighing {
  const names = new Map(weights.qualities.map((quality) => [quality.traitId, quality.name]))
  return { ...weights, id, name, nameOf: (traitId) => names.get(traitId) ?? '' }
}

export const namesOf = ({ nameOf }: Weighing, { first, second }: Pair): { first: string; second: string } => ({
  first: nameOf(first),
  second: nameOf(second),
})

const times = (ratio: number): number => Number(Math.max(ratio, 1 / ratio).toFixed(2))

export const ratioText = (ratio: number): string => `${ratio < 1 ? '1/' : ''}${words.number(times(ratio))}`

/** Says a ratio in the words of the 1–9 scale, naming the more important quality first. */
export function ratioSentence(weighing: Weighing, pair: Pair, ratio: number): string {
  const { first, second } = namesOf(weighing, pair)
  if (ratio === 1) return t('weights.ratio.equal', { first, second })
  const [more, less] = ratio > 1 ? [first, second] : [second, first]
  const degree = t('weights.ratio.degree', { step: Math.max(2, Math.round(times(ratio))) })
  return t('weights.ratio.more', { more, less, degree, times: times(ratio) })
}

/** A pair's cell: what it shows, and its own answer if it has one. Null on the diagonal and for a quality that is gone. */
export function cellOf(
  table: Pick<NonNullable<Result<'weights.table'>>, 'traitIds' | 'values' | 'sources'> | null | undefined,
  pair: Pair | null,
): { value: number; answer: number | null } | null {
  if (!table || !pair || pair.first === pair.second) return null
  const [row, column] = [table.traitIds.indexOf(pair.first), table.traitIds.indexOf(pair.second)]
  const value = table.values[row]?.[column]
  return value === undefined ? null : { value, answer: table.sources[row]![column] === 'a' ? value : null }
}
