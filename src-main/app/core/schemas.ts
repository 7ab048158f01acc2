import type { MessageKey } from '@locales'
import { z } from 'zod'
import { LIMITS } from '../../domain/limits'
import { MAX_LEVEL } from '../../domain/model'
import { tidyName } from '../../domain/names/names'

/** A check's error is a catalogue key, which the dispatcher passes on with the field's name. */
export const says = (code: MessageKey): { error: string } => ({ error: code })

export const nothing = z.object({})
export const id = z.int().positive()
export const ids = z.array(id).min(1)
export const shortText = z
  .string()
  .transform(tidyName)
  .pipe(z.string().max(LIMITS.nameLength, says('error.tooLong')))
export const name = shortText.pipe(z.string().min(1, says('error.emptyName')))
export const note = z
  .string()
  .trim()
  .overwrite((text) => text.toWellFormed())
  .max(LIMITS.noteLength, says('error.noteTooLong'))
export const seats = z.int(says('error.seats')).min(1).max(LIMITS.seats)
export const level = z.number(says('error.level')).min(0).max(MAX_LEVEL)
export const requiredLevel = z.number(says('error.requiredLevel')).positive().max(MAX_LEVEL)
export const penalty = z.number(says('error.penalty')).min(0).max(1)
export const traitKind = z.enum(['positive', 'negative'])
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array)
export const password = z.string().min(1, says('password.empty'))

/** What every command that writes a PDF takes. */
export const pdfOptions = z.object({ paper: z.enum(['A4', 'LETTER']).default('A4'), password: password.optional() })

/** The slice of a list that a screen shows. */
export const range = z.object({
  offset: z.int().min(0).default(0),
  limit: z.int().min(0).max(1000).default(100),
  search: z.string().default(''),
})

export interface Page<Row> {
  /** How many rows there are in all. */
  readonly count: number
  readonly offset: number
  readonly rows: readonly Row[]
}

export const pageOf = <Item, Row>(
  items: readonly Item[],
  { offset, limit }: { offset: number; limit: number },
  toRow: (item: Item) => Row,
): Page<Row> => ({ count: items.length, offset, rows: items.slice(offset, offset + limit).map(toRow) })
