import { FIT_PER_POINT } from '@renderer/ui/numbers'

import { t } from '@renderer/api/words'

export const sayCost = (cost: number | null): string =>
  cost
    ? t(cost > 0 ? 'override.cost' : 'override.gain', { points: Math.abs(cost) / FIT_PER_POINT })
    : t('override.free')
