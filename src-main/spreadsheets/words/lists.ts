import type english from '../../../locales/en/import/words.json'
import { nameKey } from '../../domain/names/names'
import { exportedWords } from './exported'

/** English has every list. Another language has those that it needs. docs/import.md describes them. */
export type WordList = Exclude<keyof typeof english, `part.${string}`>

type WordFile = Readonly<Record<string, readonly string[] | undefined>>

const files = Object.values(
  import.meta.glob<WordFile>('../../../locales/*/import/words.json', { eager: true, import: 'default' }),
)

const NEVER = '(?!)'
const oneOf = (patterns: readonly string[]): string => `(?:${[...new Set(patterns)].join('|') || NEVER})`
const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** People often leave the accents off Latin letters. */
const unaccented = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/gu, '')
    .normalize('NFC')

/** `<person>` in a pattern stands for the same file's `part.person`. */
const patternsIn = (file: WordFile, list: WordList): string[] =>
  (file[list] ?? [])
    .map((pattern) => pattern.replace(/<(\w+)>/g, (_, part) => oneOf(file[`part.${part}`] ?? [])))
    .flatMap((pattern) => [pattern, unaccented(pattern)])

/** A header as the `header.*` lists spell it: in lower case, with spaces for punctuation, no accents and nothing in brackets. */
export const headerKey = (header: string): string =>
  unaccented(nameKey(header.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')))
    .replace(/\([^()]*\)/g, ' ')
    // These signs stay, so that C++, C# and a formula differ from plain words.
    .replace(/[^\p{L}\p{N}#+=]+/gu, ' ')
    .trim()

/** The source of a regular expression that matches any word of these lists, in any language. */
export const anyWord = (...lists: WordList[]): string =>
  oneOf(
    lists.flatMap((list) => [
      ...files.flatMap((file) => patternsIn(file, list)),
      ...exportedWords(list)
        .map(list.startsWith('header.') ? headerKey : nameKey)
        .map(escaped),
    ]),
  )

/** Matches a text that is any one of these patterns from start to end. */
export const whole = (...patterns: string[]): RegExp => new RegExp(`^${oneOf(patterns)}$`, 'u')

/** As `whole`, for a text that has not been put in lower case. */
export const wholeInAnyCase = (...patterns: string[]): RegExp => new RegExp(whole(...patterns), 'iu')
