import { nameKey } from './names'

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

/** Letters of scripts that put spaces between words. Elsewhere a name runs straight into the text around it. */
const LETTER = '(?![\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}])[\\p{L}\\p{N}]'

const spelling = (name: string): string => escaped(name).replace(/ /g, '\\s+').replace(/[её]/giu, '[её]')

/** Shorter names, such as initials, are too often something else. */
const isTelling = (name: string): boolean => new TextEncoder().encode(name).length > 2

/**
 * Puts `standIn` where a text names someone by one of `names`, as whole words.
 *
 * A name that is one of `others`, or part of one there, stays. A name of one word does not match in lower case, so that
 * erasing Will leaves "will start in May" alone.
 */
export function redactor(
  names: readonly string[],
  others: readonly string[],
  standIn: string,
): (text: string) => string {
  const keys = names.map(nameKey)
  const kept = others.filter((other) => keys.some((key) => nameKey(other).includes(key)))
  const keptKeys = new Set(kept.map(nameKey))
  const own = names.filter((name) => isTelling(name) && !keptKeys.has(nameKey(name)))
  if (own.length === 0) return (text) => text

  const longestFirst = [...new Set([...own, ...kept])].sort((a, b) => b.length - a.length)
  const pattern = new RegExp(`(?<!${LETTER})(?:${longestFirst.map(spelling).join('|')})(?!${LETTER})`, 'giu')
  const isTheirs = (found: string): boolean =>
    !keptKeys.has(nameKey(found)) && (/\s/.test(found) || own.includes(found) || found !== found.toLowerCase())
  return (text) => {
    const plain = text.normalize('NFC')
    const redacted = plain.replace(pattern, (found) => (isTheirs(found) ? standIn : found))
    return redacted === plain ? text : redacted
  }
}
