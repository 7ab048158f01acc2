import type { Language } from '@locales'
import { KnownNames } from '../../spreadsheets/import/detect/known-names'
import { readSources } from '../../spreadsheets/import/sources'
import { sheetOfText } from '../../spreadsheets/grid/sheets'
import type { Draft } from '../../storage/records/draft'
import { applyImport } from './apply'

const files = import.meta.glob<string>('../../../examples/classic/*/*.csv', {
  eager: true,
  query: '?raw',
  import: 'default',
})

export function fillWithClassic(draft: Draft, language: Language): void {
  const sources = (['traits', 'positions', 'candidates'] as const).map((expected) => ({
    expected,
    sheets: [sheetOfText(expected, files[`../../../examples/classic/${language}/${expected}.csv`]!)],
  }))
  applyImport(draft, readSources(sources, new KnownNames(draft.inputs)))
}
