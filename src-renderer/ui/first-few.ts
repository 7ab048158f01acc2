import { t } from '@renderer/api/words'

/** “Ann, Bob and 4 more”, given the first few of `count`. */
export const firstFew = (items: readonly string[], count: number): string =>
  t('list.firstFew', { items: items.join(', '), others: count - items.length })
