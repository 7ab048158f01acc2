import { z } from 'zod'
import { wishTradeOff } from '../../domain/explain/wish-trade-off'
import { positionLabel } from '../../domain/names/positions'
import { choicesOf } from '../../domain/plan/choices'
import { Refusal } from '../../domain/refusal'
import { labelFor } from '../candidates/commands'
import { edit, query } from '../core/command'
import { id, ids, nothing } from '../core/schemas'

export const wishCommands = {
  /** `wishes` are tiers of positions, best first. Empty tiers are dropped, so an empty list clears them. */
  'wishes.set': edit(z.object({ ids, wishes: z.array(z.array(id)) }), (draft, given) => {
    const seen = new Set<number>()
    for (const positionId of given.wishes.flat()) {
      const position = draft.find('position', positionId)
      if (!position) throw new Refusal('error.positionGone', {}, { field: 'wishes' })
      if (seen.has(positionId)) {
        const params = { position: positionLabel(draft.all('position'), position) }
        throw new Refusal('error.wishedTwice', params, { field: 'wishes' })
      }
      seen.add(positionId)
    }
    const wishes = given.wishes.filter((tier) => tier.length > 0)
    for (const candidateId of given.ids) draft.update('candidate', candidateId, { wishes })
    return labelFor(draft, 'did.changeMany', given.ids)
  }),

  'wishes.choices': query(nothing, (workspace) => workspace.derive(choicesOf)),

  /** Average fit against first choices at several wish points, today's among them. Null while team rules keep it waiting. */
  'wishes.tradeOff': query(
    nothing,
    ({ plan }, _, { progress, planning }) => planning.ask(() => wishTradeOff(plan, progress)) ?? null,
  ),
}
