import type { MessageKey } from '@locales'
import type { Place } from '../../../domain/refusal'
import type { TableChoices } from '../choices'
import { excerpt } from '../findings'
import type { Reading } from './reading'

type Option = NonNullable<TableChoices['duplicates']>

/** What to do with a row that repeats an earlier one's name or ID. Until the user has said, it is asked, once. */
export function onDuplicate(
  reading: Reading,
  code: MessageKey,
  options: readonly Option[],
  name: string,
  earlier: Place,
): Option | undefined {
  const { choices, findings, table } = reading
  const chosen = options.find((option) => option === choices.duplicates)
  if (chosen) findings.settled.duplicates = chosen
  if (chosen === 'last')
    findings.skipped.push({ code: 'import.skip.replaced', params: { text: excerpt(name) }, place: earlier })
  if (!chosen && !findings.questions.some(({ ask }) => ask === 'duplicates')) {
    const params = {
      name: excerpt(name),
      across: String(table.across),
      other: String(table.across ? earlier.column : earlier.row),
    }
    findings.questions.push({ ask: 'duplicates', options, code, params, place: reading.place() })
  }
  return chosen
}
