import { z } from 'zod'
import { describe, recordId, required } from '../description'

/** Someone who rates candidates. Their ratings and comments are on the candidates. */
export const rater = describe(
  { id: recordId, name: required(z.string(), { privacy: 'label', changed: 'changed.name' }) },
  { planInput: { subject: ({ name }) => name, addedOrRemoved: (_, how) => ({ code: `changed.rater.${how}` }) } },
)
