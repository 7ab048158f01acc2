import type { Message } from '@locales'
import type { Fault } from '../../domain/refusal'
import { EDGE_MEANINGS, edgesAskedIn } from '../../spreadsheets/import/scores/questions'

const FLAGS = { lastRow: '--last-row', lastColumn: '--last-column' }

/** The flags that would settle a question about a score or comparison table. */
export function flagsFor(fault: Fault): Message | undefined {
  const edges = edgesAskedIn(fault)
  if (edges) {
    const flags = EDGE_MEANINGS.map((meaning) => [meaning, edges.map((edge) => `${FLAGS[edge]} ${meaning}`).join(' ')])
    return { code: 'tables.cli.answerEdge', params: Object.fromEntries(flags) as Record<string, string> }
  }
  const { code, params } = fault
  if (code === 'tables.ask.range') return { code: 'tables.cli.answerRange', params }
  return code.startsWith('weights.table.') && params?.range ? { code: 'tables.cli.square', params } : undefined
}
