import type { Language } from '@locales'
import { Known } from '../../spreadsheets/reading/known'
import { readSources } from '../../spreadsheets/reading/sources'
import { sheetOfText } from '../../spreadsheets/sheets'
import type { Draft } from '../../storage/draft'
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
  applyImport(draft, readSources(sources, new Known(draft.inputs)))
}
