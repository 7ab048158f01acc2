import type { Candidate } from '../model'

/** A name as it is stored: one Unicode form, single spaces, nothing invisible. Joiners stay, as some scripts need them. */
export const tidyName = (name: string): string =>
  name
    .toWellFormed()
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()

/** Names with the same key are the same name. Going through upper case also folds ß and the final sigma. */
export const nameKey = (name: string): string =>
  tidyName(name.normalize('NFKC')).toUpperCase().toLowerCase().replaceAll('ё', 'е').replaceAll('ß', 'ss')

export const compareNames = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' }).compare

/** Whether every word of a search is in one of the texts. */
export function matcher(search: string): (...texts: readonly string[]) => boolean {
  const words = nameKey(search).split(' ').filter(Boolean)
  if (words.length === 0) return () => true
  return (...texts) => {
    const key = nameKey(texts.join(' '))
    return words.every((word) => key.includes(word))
  }
}

/** A person's name with their ID, which tells namesakes apart. */
export const nameWithId = ({ name, externalId }: Pick<Candidate, 'name' | 'externalId'>): string =>
  externalId ? `${name} (${externalId})` : name

const NAMED = 10

/** A list of names that is short enough for a message. */
export const someOf = (names: readonly string[]): string =>
  [...names.slice(0, NAMED), ...(names.length > NAMED ? ['…'] : [])].join(', ')

/** `name`, or `name 2`, `name 3`… if it is taken. */
export function freeName(name: string, taken: readonly string[]): string {
  const keys = new Set(taken.map(nameKey))
  let free = name
  for (let number = 2; keys.has(nameKey(free)); number++) free = `${name} ${number}`
  return free
}
