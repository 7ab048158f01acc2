import type { Language } from '@locales'
import { readFiles } from '../../spreadsheets/read'
import type { Draft } from '../../storage/draft'
import { applyImport } from './apply'

const files = import.meta.glob<string>('../../../examples/classic/*/*.csv', {
  eager: true,
  query: '?raw',
  import: 'default',
})

export function fillWithClassic(draft: Draft, language: Language): void {
  const file = (name: string): { name: string; bytes: Uint8Array } => ({
    name,
    bytes: Buffer.from(files[`../../../examples/classic/${language}/${name}.csv`]!),
  })
  applyImport(
    draft,
    readFiles({ traits: file('traits'), positions: file('positions'), candidates: file('candidates') }),
  )
}
