import type { Language } from '@locales'
import { parse } from 'csv-parse/sync'
import classicEn from '../../examples/classic/en/positions.csv?raw'
import classicRu from '../../examples/classic/ru/positions.csv?raw'
import starters from '../../examples/templates.json'
import { positionCopy, type PositionCopy } from './position-copies'

const CLASSIC: Record<Language, string> = { en: classicEn, ru: classicRu }

const template = (name: string, qualities: readonly string[]): PositionCopy =>
  positionCopy.parse({ name, qualities: qualities.map((quality) => ({ name: quality })) })

/** Templates suggest qualities and leave the weighing to the manager. */
export function templatesIn(language: Language): Record<'starters' | 'classic', PositionCopy[]> {
  const classic = parse<{ Position: string; Qualities: string }>(CLASSIC[language], { columns: true, bom: true })
  return {
    starters: starters[language].map(({ name, qualities }) => template(name, qualities)),
    classic: classic.map((row) => template(row.Position, row.Qualities.split(';'))),
  }
}
