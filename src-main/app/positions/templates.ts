import type { Language } from '@locales'
import classicEn from '../../../examples/classic/en/positions.csv?raw'
import classicRu from '../../../examples/classic/ru/positions.csv?raw'
import starters from '../../../examples/templates.json'
import { splitText } from '../../spreadsheets/csv/read'
import { positionCopy, type PositionCopy } from './copies'

const CLASSIC: Record<Language, string> = { en: classicEn, ru: classicRu }

const template = (name: string, qualities: readonly string[]): PositionCopy =>
  positionCopy.parse({ name, qualities: qualities.map((quality) => ({ name: quality })) })

/** Templates suggest qualities and leave the weighing to the manager. */
export function templatesIn(language: Language): Record<'starters' | 'classic', PositionCopy[]> {
  const [header, ...classic] = splitText(CLASSIC[language], 'positions.csv').rows
  const [name, qualities] = [header!.indexOf('Position'), header!.indexOf('Qualities')]
  return {
    starters: starters[language].map(({ name, qualities }) => template(name, qualities)),
    classic: classic.map((row) => template(String(row[name]), String(row[qualities]).split(';'))),
  }
}
