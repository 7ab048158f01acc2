import type { Language } from '@locales'
import { classicCsv, starterTemplates } from '../../../locales/examples'
import { splitText } from '../../spreadsheets/csv/read'
import { positionCopy, type PositionCopy } from './copies'

const template = (name: string, qualities: readonly string[]): PositionCopy =>
  positionCopy.parse({ name, qualities: qualities.map((quality) => ({ name: quality })) })

/** Templates suggest qualities and leave the weighing to the manager. */
export function templatesIn(language: Language): Record<'starters' | 'classic', PositionCopy[]> {
  const [header, ...classic] = splitText(classicCsv(language, 'positions'), 'positions.csv').rows
  const [name, qualities] = [header!.indexOf('Position'), header!.indexOf('Qualities')]
  return {
    starters: starterTemplates(language).map(({ name, qualities }) => template(name, qualities)),
    classic: classic.map((row) => template(String(row[name]), String(row[qualities]).split(';'))),
  }
}
