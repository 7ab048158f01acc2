import type { Cell } from '../../grid/cells'
import { headerKey } from '../../words/lists'
import { markKey } from '../staffing/marks'
import { mentions } from './headers'

const HEADER_LANGUAGES = ['en', 'ru', 'de', 'fr', 'es', 'pt']
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
let languageNames: Set<string> | undefined

/** The name of every language that has a two-letter code. Made on first use, since few tables need it. */
function allLanguageNames(): Set<string> {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  const names = HEADER_LANGUAGES.flatMap((locale) => {
    const display = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' })
    return codes.flatMap((code) => display.of(code) ?? [])
  })
  return new Set(names.map(headerKey))
}

export function namesLanguage(header: string): boolean {
  const names = (languageNames ??= allLanguageNames())
  // German joins the words, as in `Englischkenntnisse`.
  const startsWithName = (word: string): boolean =>
    [...word].some((_, at) => (at > 4 || at === word.length - 1) && names.has(word.slice(0, at + 1)))
  return mentions(header, 'clue.language') || headerKey(header.slice(0, 200)).split(' ').some(startsWithName)
}

/** A1 to C2, which are also the names of wards, pay grades and driving licences. */
export const isLanguageLevel = (cell: Cell): boolean => /^[abcавс][12]$/.test(markKey(cell))
