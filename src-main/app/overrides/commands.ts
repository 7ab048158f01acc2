import { z } from 'zod'
import { breakdowns } from '../../domain/fit/breakdown'
import { alternativesOf } from '../../domain/explain/alternatives'
import { overrideCost } from '../../domain/explain/override-cost'
import type { Override } from '../../domain/model'
import { matcher, someOf } from '../../domain/names/names'
import { distinctName } from '../../domain/names/namesakes'
import { Refusal } from '../../domain/refusal'
import type { Reader } from '../../storage/records/draft'
import { edit, query } from '../core/command'
import { id, pageOf, range, shortText } from '../core/schemas'

type Pair = Pick<Override, 'candidateId' | 'positionId'>

const namesOf = (records: Reader, { candidateId, positionId }: Pair): { candidate: string; position: string } => ({
  candidate: records.get('candidate', candidateId).name,
  position: records.get('position', positionId).name,
})

function checkPin(records: Reader, pin: Pair, others: readonly Override[]): void {
  const names = namesOf(records, pin)
  const pins = others.filter(({ kind }) => kind === 'pin')
  const own = pins.find(({ candidateId }) => candidateId === pin.candidateId)
  if (own) throw new Refusal('error.pinnedElsewhere', { ...names, other: namesOf(records, own).position })
  const holders = pins.filter(({ positionId }) => positionId === pin.positionId)
  if (holders.length < records.get('position', pin.positionId).seats) return
  const other = someOf(holders.map((holder) => namesOf(records, holder).candidate))
  throw new Refusal('error.pinnedFull', { ...names, other, count: holders.length })
}

export const overrideCommands = {
  'overrides.list': query(range, (workspace, slice) => {
    const { plan, records } = workspace
    const { rowById, columnById } = plan.matrix
    const breakdown = breakdowns(plan.matrix)
    const matches = matcher(slice.search)
    const shown = records.all('override').filter((one) => matches(...Object.values(namesOf(records, one)), one.reason))
    return pageOf(shown, slice, (override) => {
      const [row, column] = [rowById.get(override.candidateId)!, columnById.get(override.positionId)!]
      return {
        ...override,
        candidate: distinctName(records.all('candidate'), records.get('candidate', override.candidateId)),
        position: records.get('position', override.positionId).name,
        broken: override.kind === 'pin' ? breakdown(row, column).bars : [],
        cost: overrideCost(plan, workspace.derive(alternativesOf), override),
      }
    })
  }),

  /** A pair has one override, so this replaces any that it has. */
  'overrides.set': edit(
    z.object({ kind: z.enum(['pin', 'rule-out']), candidateId: id, positionId: id, reason: shortText.default('') }),
    (draft, given) => {
      const all = draft.all('override')
      const old = all.find((one) => one.candidateId === given.candidateId && one.positionId === given.positionId)
      const params = namesOf(draft, given)
      if (given.kind === 'pin')
        checkPin(
          draft,
          given,
          all.filter((one) => one !== old),
        )
      if (old) draft.update('override', old.id, given)
      else draft.add('override', given)
      return { code: `did.${given.kind}`, params }
    },
  ),

  'overrides.lift': edit(z.object({ id }), (draft, given) => {
    const override = draft.get('override', given.id)
    draft.remove('override', override.id)
    return { code: `did.lift.${override.kind}`, params: namesOf(draft, override) }
  }),
}
