import { z } from 'zod'
import { describe, INTERNAL, recordId, required } from '../description'

/** `finished` with the status `within` means that there were too many pairs to search them all. */
export const ENDINGS = ['finished', 'timeLimit', 'stopped', 'failed'] as const

export const SEARCH_ID = 1

/** What the last search under team rules found out. It is a record so that undo brings it back. */
export const search = describe({
  id: recordId,
  /** Of the problem and the appointments. It tells whether the rest is about today's plan. */
  fingerprint: required(z.string(), INTERNAL),
  status: required(z.enum(['optimal', 'within']), INTERNAL),
  gap: required(z.int().min(0).nullable(), INTERNAL),
  ended: required(z.enum(ENDINGS), INTERNAL),
})
