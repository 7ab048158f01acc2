import type english from '../../../locales/en/import/tables.json'

/** The words that tell the parts of a table. English has every list. docs/files.md describes them. */
export type TableWords = keyof typeof english

const files = Object.values(
  import.meta.glob<Partial<Record<TableWords, readonly string[]>>>('../../../locales/*/import/tables.json', {
    eager: true,
    import: 'default',
  }),
)

/** The source of a regular expression that matches any word of these lists, in any language. */
export const anyTableWord = (...lists: TableWords[]): string =>
  `(?:${lists.flatMap((list) => files.flatMap((file) => file[list] ?? [])).join('|') || '(?!)'})`
