import { z } from 'zod'
import type { Fault } from '../../../domain/refusal'

export const EDGE_MEANINGS = ['quantities', 'scores', 'ignore'] as const
export type EdgeMeaning = (typeof EDGE_MEANINGS)[number]

/** What the user has said that a score table's last row and last column hold. */
export const edgeChoices = z.object({ lastRow: z.enum(EDGE_MEANINGS), lastColumn: z.enum(EDGE_MEANINGS) }).partial()
export type EdgeChoices = z.output<typeof edgeChoices>

const ASKED: Partial<Record<Fault['code'], readonly (keyof EdgeChoices)[]>> = {
  'tables.ask.row': ['lastRow'],
  'tables.ask.column': ['lastColumn'],
  'tables.ask.both': ['lastRow', 'lastColumn'],
}

/** The choices that a refusal asks for, if it is a question about the edges. */
export const edgesAskedIn = ({ code }: Fault): readonly (keyof EdgeChoices)[] | undefined => ASKED[code]
