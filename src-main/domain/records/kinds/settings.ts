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
    /** What each person who stays earns, in the units of a fit. Null when moves are free. */
    moveThreshold: optional(z.int().min(0).max(FULL_FIT).nullable(), null, {
      privacy: 'none',
      changed: whenChanged((_, to) => ({
        code: to === null ? 'changed.movesFree' : 'changed.movesLimited',
        params: { points: (to ?? 0) / 100 },
      })),
    }),
    /** Whether staying means one's seat in the last approved plan, or one's current position. */
    movesFrom: optional(z.enum(['approval', 'today']), 'approval', {
      privacy: 'none',
      changed: whenChanged((_, from) => ({ code: 'changed.movesFrom', params: { from } })),
    }),
    /** Someone with wishes is eligible only for those positions and their current one. */
    appliedOnly: optional(z.boolean(), false, { privacy: 'none', changed: whenSwitched('changed.appliedOnly') }),
    /** Each rater's leniency is taken off their ratings. */
    evenRaters: optional(z.boolean(), false, { privacy: 'none', changed: whenSwitched('changed.evenRaters') }),
    /** What a first choice earns, in the units of a fit. */
    wishPoints: optional(z.int().min(0).max(FULL_FIT), 0, {
      privacy: 'none',
      changed: whenChanged((from, to) => ({ code: 'changed.wishPoints', params: { from: from / 100, to: to / 100 } })),
    }),
  },
  { planInput: { subject: () => '' } },
)
