import { z } from 'zod'
import { describe, optional, recordId, required, whenChanged, whenSwitched } from '../description'

export const FIELD_TYPES = ['text', 'number'] as const

/** A named fact about people that is no trait, such as Location or Salary. The values are on the candidates. */
export const field = describe(
  {
    id: recordId,
    name: required(z.string(), { privacy: 'label', changed: 'changed.name' }),
    type: optional(z.enum(FIELD_TYPES), 'text', {
      privacy: 'none',
      changed: whenChanged((_, type) => ({ code: 'changed.fieldType', params: { type } })),
    }),
    /** Only for the fairness check. Its values appear beside a name only in that person's editor and data export. */
    protected: optional(z.boolean(), false, { privacy: 'none', changed: whenSwitched('changed.protected') }),
  },
  { planInput: { subject: ({ name }) => name, addedOrRemoved: (_, how) => ({ code: `changed.field.${how}` }) } },
)
