import { FULL_FIT } from '../../domain/model'
import { TERMS, type ByTerm } from '../../domain/plan/objective'
import type { Explanation } from './by-name'

const asFractions = (parts: ByTerm): object => Object.fromEntries(TERMS.map((term) => [term, parts[term] / FULL_FIT]))

/** The public JSON of `rolecast explain`. Fields may be added, but never renamed or removed. */
export function explainJson({ answer, people }: Explanation): object {
  const { candidate, externalId, position, fit, appointed, parts, bars, outcome, firmness, backup } = answer
  return {
    candidate,
    candidateId: externalId || null,
    position,
    fit: fit / FULL_FIT,
    appointed,
    wishRank: answer.wishRank,
    from: answer.from,
    eligible: bars.length === 0,
    barredBy: bars.map(({ code }) => code.replace('bar.', '')),
    parts: parts.map(({ trait, value, level, requiredLevel, weight }) => ({
      trait,
      value,
      level,
      requiredLevel,
      weight,
    })),
    loss: outcome && outcome.loss / FULL_FIT,
    scoreLoss: outcome && outcome.scoreLoss / FULL_FIT,
    lossByTerm: outcome && asFractions(outcome.lossByTerm),
    seatsLost: outcome && outcome.seatsLost,
    mustPlaceLost: outcome && outcome.mustPlaceLost,
    shortfallAdded: outcome && outcome.shortfallAdded,
    exact: outcome?.exact ?? true,
    forbiddenByRule: answer.forbiddenBy.length > 0,
    moves: (outcome?.moves ?? [])
      .toSorted((a, b) => a.candidateId - b.candidateId)
      .map(({ candidate, candidateId, from, to }) => ({
        candidate,
        candidateId: people(candidateId).externalId || null,
        from,
        to,
      })),
    firmness,
    backup,
  }
}
