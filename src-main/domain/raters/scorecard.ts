import type { FitMatrix } from '../fit/matrix'
import type { Candidate, Id, Inputs, Trait } from '../model'

/** The columns of a person's wishes and current position. Without wishes they could go anywhere, so it is all columns. */
export function columnsFor({ columnById }: FitMatrix, { wishes, currentPosition }: Candidate): number[] {
  if (wishes.length === 0) return [...columnById.values()]
  const own = new Set([...wishes.flat(), ...(typeof currentPosition === 'number' ? [currentPosition] : [])])
  return [...own].map((id) => columnById.get(id)!)
}

/** The positive traits that team rules test, such as First aid, which need rating although no position may ask for them. */
export const testedByRules = ({ traits, rules }: Inputs): Trait[] =>
  traits.filter(({ id, kind }) => kind === 'positive' && rules.some(({ traitId }) => traitId === id))

/** A quality, and what each position that asks for it needs. */
export interface Asked {
  readonly traitId: Id
  readonly needs: { readonly column: number; readonly level: number; readonly mustHave: boolean }[]
  /** Summed over those positions. */
  weight: number
}

/** What these positions ask for, weightiest first. No rating changes the order, so rows stay put while someone rates. */
export function qualitiesAsked({ demands }: FitMatrix, columns: readonly number[]): Asked[] {
  const asked = new Map<Id, Asked>()
  for (const column of columns) {
    const { qualities, mustHaves } = demands[column]!
    for (const quality of qualities) {
      const { traitId, weight, requiredLevel: level } = quality
      const entry = asked.get(traitId) ?? asked.set(traitId, { traitId, needs: [], weight: 0 }).get(traitId)!
      entry.weight += weight
      entry.needs.push({ column, level, mustHave: mustHaves.includes(quality) })
    }
  }
  return [...asked.values()].sort((a, b) => b.weight - a.weight)
}
