import { FULL_FIT } from '@main/domain/constants'
import { words } from '@renderer/api/words'

/** Fits are shown as percentages, and differences between them in percentage points. */
export const FIT_PER_POINT = FULL_FIT / 100

/** What a person typed, as a number: NaN if it is none. Either decimal mark is taken, and nothing groups thousands. */
export function typedNumber(text: string): number {
  const plain = text.replace(/[\s%]/g, '').replace(',', '.').replace('−', '-')
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN
}

export const editableNumber = (value: number): string =>
  value.toLocaleString(words.language, { useGrouping: false, maximumSignificantDigits: 12 })
