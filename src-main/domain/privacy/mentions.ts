import { nameKey } from '../names/names'

/** What texts may call a person by. */
export interface Aliases {
  readonly names: readonly string[]
  readonly ids: readonly string[]
}

/** Letters of scripts that put spaces between words. Elsewhere a name runs straight into the text around it. */
const LETTER = '(?![\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}])[\\p{L}\\p{N}]'
/** Characters that people type for one another. */
const INTERCHANGEABLE = [/['’‘ʼ`´]/g, /[-‐‑‒–—]/g, /[её]/giu]
/** What shows that a short number is an ID, as in "ID 12" or "#12". */
const ID_LEAD = '(?<=(?:\\bID|#|№)[\\s:.]*)'

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
const spelling = (text: string): string =>
  INTERCHANGEABLE.reduce((pattern, same) => pattern.replace(same, same.source), escaped(text)).replace(/,? /g, ',?\\s+')
const keyOf = (text: string): string =>
  INTERCHANGEABLE.reduce((key, same) => key.replace(same, same.source[1]!), nameKey(text)).replaceAll(', ', ' ')
/** With no patterns it matches nothing. */
const wholeWords = (patterns: readonly string[]): RegExp =>
  new RegExp(`(?<!${LETTER})(?:${[...patterns, '(?!)'].join('|')})(?!${LETTER})`, 'giu')

/** "Ann Lee" is also written "Lee, Ann". */
function inEitherOrder(name: string): string[] {
  const words = name.split(/,? /)
  const turned = [words.at(-1), ...words.slice(0, -1)].join(' ')
  return words.length > 1 ? [name, turned, [...words.slice(1), words[0]].join(' ')] : [name]
}

/** A single letter, a small number or a year is usually something else. */
const isTelling = (text: string): boolean => !/^([\p{sc=Latin}\p{sc=Cyrillic}]|\d{1,2}|(19|20)\d\d)$/u.test(text)

export interface Mentions {
  /** Puts the stand-in where a text gives one of the person's names or IDs, as whole words. */
  redact(text: string): string
  /** Whether a label of a row or column stands for the person, and does not merely mention them. */
  isLabelOf(label: string): boolean
  /** Whether a text that has been redacted may still be about them: it has a name that they share, or part of theirs. */
  mayRemainIn(text: string): boolean
}

/**
 * A name or ID that is one of `others`, or part of one there, stays. A name of one word does not match in lower case, so
 * that erasing Will leaves "will start in May" alone.
 */
export function mentionsOf(own: Aliases, others: readonly string[], standIn: string): Mentions {
  const words = own.names.flatMap((name) => name.split(/,? /))
  const parts = [...words, ...own.ids].map(keyOf)
  const kept = others.filter((other) => parts.some((part) => keyOf(other).includes(part)))
  const keptKeys = new Set(kept.map(keyOf))
  const isFree = (text: string): boolean => !keptKeys.has(keyOf(text))

  const [names, ids] = [own.names.filter(isFree).flatMap(inEitherOrder), own.ids.filter(isFree)]
  const telling = [...names, ...ids].filter(isTelling)
  const ownText = wholeWords(telling.map(spelling))
  const longer = kept.filter((other) => other.normalize('NFC').search(ownText) >= 0)
  const pattern = wholeWords([
    ...[...new Set([...telling, ...longer])].sort((a, b) => b.length - a.length).map(spelling),
    ...ids.filter((id) => !isTelling(id)).map((id) => ID_LEAD + spelling(id)),
  ])
  const isTheirs = (found: string): boolean =>
    isFree(found) && (/[\s\d]/.test(found) || telling.includes(found) || found !== found.toLowerCase())
  const isJustName = (text: string): boolean => names.includes(text)

  function replaced(text: string, by: string): string {
    if (isJustName(text)) return by
    const plain = text.normalize('NFC')
    const result = plain.replace(pattern, (found) => (isTheirs(found) ? by : found))
    return result === plain ? text : result
  }

  const othersWords = new Set([...keptKeys].flatMap((key) => key.split(' ')))
  const telltales = [...own.names.filter((name) => !isFree(name)), ...words.filter((w) => !othersWords.has(keyOf(w)))]
  const remnant = wholeWords(telltales.filter(isTelling).map(spelling))
  return {
    redact: (text) => replaced(text, standIn),
    // After any numbering or title, and not as in "Ann's deputy".
    isLabelOf: (label) => /^[\d\s\p{P}]*(\p{L}{1,4}\.\s*)?\0(?!['’])/u.test(replaced(label, '\0')),
    mayRemainIn: (text) =>
      [...text.replaceAll(standIn, '').matchAll(remnant)].some(([found]) => found !== found.toLowerCase()),
  }
}
