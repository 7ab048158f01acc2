import { z } from 'zod'
import { FULL_FIT } from '../../constants'
import { describe, optional, recordId, required, whenChanged, whenSwitched } from '../description'

/** A workspace has one of these, with the number 1. */
export const settings = describe(
  {
    id: recordId,
    name: required(z.string(), { privacy: 'free-text', changed: null }),
    countNegatives: optional(z.boolean(), true, { privacy: 'none', changed: whenSwitched('changed.countNegatives') }),
    fillFirst: optional(z.boolean(), false, { privacy: 'none', changed: whenSwitched('changed.fillFirst') }),
    /** What moving someone from their seat in the last approved plan must gain, in fit. Null when moves are free. */
    moveThreshold: optional(z.int().min(0).max(FULL_FIT).nullable(), null, {
      privacy: 'none',
      changed: whenChanged((_, to) => ({
        code: to === null ? 'changed.movesFree' : 'changed.movesLimited',
        params: { points: (to ?? 0) / 100 },
      })),
    }),
  },
  { planInput: { subject: () => '' } },
)
