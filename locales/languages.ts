import { files } from './files'

/** The name of a folder in `locales`, which is a language tag such as `en` or `pt-BR`. */
export type Language = string

/** Supplies whatever another language's folder lacks. */
export const FALLBACK_LANGUAGE: Language = 'en'

/** A folder's `language.json`. A folder without one is not offered to the user. */
interface Description {
  /** What the language calls itself. */
  readonly name: string
  /** The locale for numbers, dates and plurals. The folder's name by default. */
  readonly locale?: string
  /** Other system locales that mean this language, in lower case. */
  readonly aliases?: readonly string[]
  /** What Excel expects between cells. By default a semicolon where a comma marks decimals, and otherwise a comma. */
  readonly csvSeparator?: string
  /** The Windows installer's code for the language, read by `electron.config.ts`. */
  readonly installerLanguage?: string
  /** `gost` lays PDFs out as Russian offices expect. */
  readonly documentLayout?: 'gost'
}

export interface Conventions {
  readonly locale: string
  readonly decimalMark: '.' | ','
  readonly pointGroupsThousands: boolean
  readonly csvSeparator: string
  readonly documentLayout?: 'gost'
}

const descriptionPath = (language: Language): string => `./${language}/language.json`
const descriptionOf = (language: Language): Description => files[descriptionPath(language)] as Description

export const LANGUAGES: readonly Language[] = Object.keys(files)
  .flatMap((path) => /^\.\/(.+)\/language\.json$/.exec(path)?.[1] ?? [])
  .sort()

export const languageName = (language: Language): string => descriptionOf(language).name

export function conventionsOf(language: Language): Conventions {
  const { locale = language, csvSeparator, documentLayout } = descriptionOf(language)
  const parts = new Intl.NumberFormat(locale).formatToParts(1_000_000.5)
  const symbol = (type: string): string | undefined => parts.find((part) => part.type === type)?.value
  const decimalMark = symbol('decimal') === ',' ? ',' : '.'
  return {
    locale,
    decimalMark,
    documentLayout,
    pointGroupsThousands: symbol('group') === '.',
    csvSeparator: csvSeparator ?? (decimalMark === ',' ? ';' : ','),
  }
}

/** The language for a system locale such as `pt-BR` or `pt_BR.UTF-8`: that region's folder, or else the language's. */
export function languageOf(systemLocale: string | undefined): Language {
  const subtags = (systemLocale ?? '').toLowerCase().split(/[-_.@]/)
  for (let length = subtags.length; length > 0; length--) {
    const tag = subtags.slice(0, length).join('-')
    const found = LANGUAGES.find((one) => one.toLowerCase() === tag || descriptionOf(one).aliases?.includes(tag))
    if (found) return found
  }
  return FALLBACK_LANGUAGE
}

/** The messages in a language's own folder, by key. */
export function ownMessages(language: Language): Record<string, string> {
  const paths = Object.keys(files).filter(
    (path) => path.startsWith(`./${language}/`) && path !== descriptionPath(language),
  )
  return Object.fromEntries(paths.flatMap((path) => Object.entries(files[path]!)))
}
