import { t } from '@renderer/api/words'

export const sayCost = (cost: number | null): string =>
  cost ? t(cost > 0 ? 'override.cost' : 'override.gain', { points: Math.abs(cost) / 100 }) : t('override.free')
