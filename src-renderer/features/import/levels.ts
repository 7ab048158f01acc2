import type { TableChoices } from '@main/spreadsheets/import/choices'
import { t, words } from '@renderer/api/words'

export const LEVELS = [5, 4, 3, 2, 1, 0, null]

export function levelLabel(level: number | null): string {
  if (level === null) return t('word.notRated')
  return level === 5 ? t('import.level.top') : level === 0 ? t('import.level.none') : words.number(level)
}

export const withMark = ({ marks = [] }: TableChoices, mark: string, level: number | null): TableChoices => ({
  marks: [...marks.filter(([other]) => other !== mark), [mark, level]],
})
