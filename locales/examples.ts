// Kept out of `index.ts`, which the page imports: only the core needs the examples.
import { exampleFiles } from './example-files'
import { FALLBACK_LANGUAGE, type Language } from './languages'

/** Translations of the English names in `examples/company.json`. A name that is left out stays English. */
export type CompanyNames = Partial<
  Record<'traits' | 'positions' | 'departments' | 'candidates', Record<string, string>>
>

export interface Template {
  readonly name: string
  readonly qualities: readonly string[]
}

export const CLASSIC_TABLES = ['traits', 'positions', 'candidates'] as const
type ClassicTable = (typeof CLASSIC_TABLES)[number]

const fileIn = (language: Language, name: string): string | undefined => exampleFiles[`./${language}/examples/${name}`]

export const companyNames = (language: Language): CompanyNames => JSON.parse(fileIn(language, 'company.json') ?? '{}')

/** Translations of the English names in `examples/reorganisation.json`. */
export const reorganisationNames = (language: Language): Record<string, string> =>
  JSON.parse(fileIn(language, 'reorganisation.json') ?? '{}')

export const starterTemplates = (language: Language): Template[] =>
  JSON.parse(fileIn(language, 'templates.json') ?? fileIn(FALLBACK_LANGUAGE, 'templates.json')!)

/** One CSV file of the classic example. The three name each other's traits, so they fall back to English together. */
export function classicCsv(language: Language, table: ClassicTable): string {
  const csvIn = (folder: Language, name: ClassicTable): string | undefined =>
    fileIn(folder, `classic/${name}.csv`) ?? exampleFiles[`../examples/classic/${folder}/${name}.csv`]
  const isComplete = CLASSIC_TABLES.every((name) => csvIn(language, name) !== undefined)
  return csvIn(isComplete ? language : FALLBACK_LANGUAGE, table)!
}
