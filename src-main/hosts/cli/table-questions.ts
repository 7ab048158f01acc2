import type { Message } from '@locales'
import { Refusal, type Fault } from '../../domain/refusal'
import { EDGE_MEANINGS, edgesAskedIn } from '../../spreadsheets/import/scores/questions'
import { warn } from './terminal'

const FLAGS = { lastRow: '--last-row', lastColumn: '--last-column' }

function flagsFor(fault: Fault): Message | undefined {
  const edges = edgesAskedIn(fault)
  if (edges) {
    const flags = EDGE_MEANINGS.map((meaning) => [meaning, edges.map((edge) => `${FLAGS[edge]} ${meaning}`).join(' ')])
    return { code: 'tables.cli.answerEdge', params: Object.fromEntries(flags) as Record<string, string> }
  }
  const { code, params } = fault
  if (code === 'tables.ask.range') return { code: 'tables.cli.answerRange', params }
  return code.startsWith('weights.table.') && params?.range ? { code: 'tables.cli.square', params } : undefined
}

/** Follows a question about a table with the flags that would settle it. */
export async function withAnswerFlags<T>(reading: Promise<T>): Promise<T> {
  try {
    return await reading
  } catch (error) {
    const flags = error instanceof Refusal && flagsFor(error.fault)
    if (!flags) throw error
    warn(error.fault)
    throw new Refusal(flags.code, flags.params)
  }
}
