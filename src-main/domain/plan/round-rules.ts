import type { Message } from '@locales'
import type { Inputs } from '../model'

export const hasTodaysStaffing = ({ candidates }: Inputs): boolean =>
  candidates.some(({ currentPosition, mustPlace }) => currentPosition !== null || mustPlace)

export const countsWishes = ({ settings, candidates }: Inputs): boolean =>
  settings.wishPoints > 0 && candidates.some(({ wishes }) => wishes.length > 0)

/** In sentences, how wishes and today's staffing bear on a plan. Empty when they do not. */
export function roundRules({ settings, candidates }: Inputs): Message[] {
  const { appliedOnly, wishPoints, movesFrom, moveThreshold } = settings
  const rules: Message[] = []
  if (candidates.some(({ mustPlace }) => mustPlace)) rules.push({ code: 'round.rule.mustPlace' })
  if (appliedOnly) rules.push({ code: 'round.rule.appliedOnly' })
  if (wishPoints > 0) rules.push({ code: 'round.rule.wishes', params: { points: wishPoints / 100 } })
  if (movesFrom === 'today' && moveThreshold !== null)
    rules.push({ code: 'round.rule.stay', params: { points: moveThreshold / 100 } })
  return rules
}
