import { z } from 'zod'
import { describe, idSchema, optional, recordId, required, sparse, whenChanged, whenSwitched } from '../description'

export const FIELD_TYPES = ['text', 'number'] as const

const scale = z
  .object({ traitId: idSchema, bottom: z.number(), top: z.number() })
  .refine(({ bottom, top }) => bottom !== top)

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
    /** The trait whose levels follow this field, with the values that are level 0 and level 5. */
    scale: sparse(scale.nullable(), null, {
      privacy: 'none',
      changed: whenChanged((_, to) =>
        to
          ? { code: 'changed.fieldScale', params: { bottom: to.bottom, top: to.top } }
          : { code: 'changed.fieldUnlinked' },
      ),
      refers: { to: 'trait', ids: (held) => (held ? [held.traitId] : []), onDelete: { without: () => null } },
    }),
  },
  { planInput: { subject: ({ name }) => name, addedOrRemoved: (_, how) => ({ code: `changed.field.${how}` }) } },
)
