import type { Cost } from '@main/app/explain/effects'
import { t, words } from '@renderer/api/words'
import { FIT_PER_POINT } from '@renderer/ui/numbers'

export function sayCost({ cost, ifLifted, pending }: Pick<Cost, 'cost' | 'ifLifted' | 'pending'>): string {
  if (pending) return t('rule.pending')
  if (ifLifted.length > 0) return [t('override.ifLifted'), ...ifLifted.map(words.say)].join(' ')
  return cost
    ? t(cost > 0 ? 'override.cost' : 'override.gain', { points: Math.abs(cost) / FIT_PER_POINT })
    : t('override.free')
}
