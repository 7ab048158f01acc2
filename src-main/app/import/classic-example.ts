import type { Language } from '@locales'
import { CLASSIC_TABLES, classicCsv } from '../../../locales/examples'
import { KnownNames } from '../../spreadsheets/import/detect/known-names'
import { readSources } from '../../spreadsheets/import/sources'
import { sheetOfText } from '../../spreadsheets/grid/sheets'
import type { Draft } from '../../storage/records/draft'
import { applyImport } from './apply'

export function fillWithClassic(draft: Draft, language: Language): void {
  const sources = CLASSIC_TABLES.map((expected) => ({
    expected,
    sheets: [sheetOfText(expected, classicCsv(language, expected))],
  }))
  applyImport(draft, readSources(sources, new KnownNames(draft.inputs)))
  // The known totals rest on equal weights, so these are a decision, not something left undone.
  for (const { id, qualities } of draft.all('position'))
    draft.update('position', id, { method: 'typed', qualities: qualities.map((one) => ({ ...one, typedWeight: 1 })) })
}
