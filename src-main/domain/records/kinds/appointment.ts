import { belongsTo, describe } from '../description'

/** A line of today's plan, under the candidate's number. It is a record so that undo brings back the very same plan. */
export const appointment = describe({ id: belongsTo('candidate'), positionId: belongsTo('position') }, { owner: 'id' })
