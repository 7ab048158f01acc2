import type { Answer, Id, Position } from './model'
import { samePair } from './weights/chains'

/** The position after trait `from` is merged into `into`. Where it had both, the stricter demand and `into`'s answers win. */
export function withMergedTrait(position: Position, from: Id, into: Id): Position {
  const rename = (id: Id): Id => (id === from ? into : id)
  const mergeAnswers = (answers: readonly Answer[]): Answer[] =>
    answers.flatMap((answer) => {
      if (answer.first !== from && answer.second !== from) return answer
      const moved = { ...answer, first: rename(answer.first), second: rename(answer.second) }
      return moved.first === moved.second || answers.some((other) => samePair(other, moved)) ? [] : moved
    })
  const merge = <T extends { readonly traitId: Id }>(items: readonly T[], both: (kept: T, gone: T) => T): T[] => {
    const gone = items.find(({ traitId }) => traitId === from)
    if (!gone || !items.some(({ traitId }) => traitId === into)) {
      return items.map((item) => ({ ...item, traitId: rename(item.traitId) }))
    }
    return items.filter((item) => item !== gone).map((item) => (item.traitId === into ? both(item, gone) : item))
  }
  return {
    ...position,
    answers: mergeAnswers(position.answers),
    ratios: mergeAnswers(position.ratios),
    qualities: merge(position.qualities, (kept, gone) => ({
      ...kept,
      requiredLevel: Math.max(kept.requiredLevel, gone.requiredLevel),
      mustHave: kept.mustHave || gone.mustHave,
      typedWeight: larger(kept.typedWeight, gone.typedWeight),
    })),
    negativeRules: merge(position.negativeRules, (kept, gone) => ({
      ...kept,
      penalty: larger(kept.penalty, gone.penalty),
      rulesOut: kept.rulesOut || gone.rulesOut,
    })),
  }
}

const larger = (a: number | null, b: number | null): number | null =>
  a === null || b === null ? (a ?? b) : Math.max(a, b)

export const usesTrait = ({ qualities, negativeRules }: Position, id: Id): boolean =>
  [...qualities, ...negativeRules].some(({ traitId }) => traitId === id)
