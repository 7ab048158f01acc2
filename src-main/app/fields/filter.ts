import { z } from 'zod'
import type { Candidate, Id } from '../../domain/model'
import { compareNames, nameKey } from '../../domain/names/names'
import { id } from '../core/schemas'

/** Every part that is given must hold. `is: null` asks for those with no value. */
export const fieldFilter = z.object({
  id,
  is: z.union([z.string(), z.number()]).nullable().optional(),
  min: z.number().optional(),
  max: z.number().optional(),
})

export function fieldMatcher({ id, is, min, max }: z.output<typeof fieldFilter>): (person: Candidate) => boolean {
  const key = nameKey(String(is))
  return ({ fields: { [id]: value } }) => {
    if (value === undefined || is === null) return value === undefined && is === null
    if (is !== undefined && value !== is && nameKey(String(value)) !== key) return false
    if (min === undefined && max === undefined) return true
    return typeof value === 'number' && value >= (min ?? -Infinity) && value <= (max ?? Infinity)
  }
}

/** People with no value come last whichever way the list runs, as blank cells do in a spreadsheet. */
export const byField =
  (fieldId: Id, descending: boolean) =>
  ({ fields: { [fieldId]: a } }: Candidate, { fields: { [fieldId]: b } }: Candidate): number => {
    if (a === undefined || b === undefined)
      return (Number(a === undefined) - Number(b === undefined)) * (descending ? -1 : 1)
    return typeof a === 'number' && typeof b === 'number' ? a - b : compareNames(String(a), String(b))
  }
