import { MAX_LEVEL } from '@main/domain/constants'
import type { TableChoices } from '@main/spreadsheets/import/choices'
import { t, words } from '@renderer/api/words'

export const LEVELS = [...Array.from({ length: MAX_LEVEL + 1 }, (_, below) => MAX_LEVEL - below), null]

export function levelLabel(level: number | null): string {
  if (level === null) return t('word.notRated')
  return level === MAX_LEVEL
    ? t('import.level.top', { level })
    : level === 0
      ? t('import.level.none')
      : words.number(level)
}

export const withMark = ({ marks = [] }: TableChoices, mark: string, level: number | null): TableChoices => ({
  marks: [...marks.filter(([other]) => other !== mark), [mark, level]],
})
