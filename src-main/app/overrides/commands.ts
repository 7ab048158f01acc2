import { z } from 'zod'
import { breakdowns } from '../../domain/fit/breakdown'
import type { Override } from '../../domain/model'
import { matcher } from '../../domain/names/names'
import { distinctName } from '../../domain/names/namesakes'
import { positionLabel } from '../../domain/names/positions'
import { ifKnown } from '../../domain/plan/what-if'
import type { Reader } from '../../storage/records/draft'
import { edit, query } from '../core/command'
import { id, pageOf, range, shortText } from '../core/schemas'
import { costOf } from '../explain/effects'

type Pair = Pick<Override, 'candidateId' | 'positionId'>

const namesOf = (records: Reader, { candidateId, positionId }: Pair): { candidate: string; position: string } => ({
  candidate: records.get('candidate', candidateId).name,
  position: positionLabel(records.all('position'), records.get('position', positionId)),
})

export const overrideCommands = {
  /** Under team rules each cost takes a search, which `costs` asks for. */
  'overrides.list': query(
    range.extend({ costs: z.boolean().default(false) }),
    (workspace, { costs, ...slice }, { planning }) => {
      const { plan, records } = workspace
      const { rowById, columnById } = plan.matrix
      const breakdown = breakdowns(plan.matrix)
      const matches = matcher(slice.search)
      const shown = records
        .all('override')
        .filter((one) => matches(...Object.values(namesOf(records, one)), one.reason))
      return pageOf(shown, slice, (override) => {
        const [row, column] = [rowById.get(override.candidateId)!, columnById.get(override.positionId)!]
        return {
          ...override,
          candidate: distinctName(records.all('candidate'), records.get('candidate', override.candidateId)),
          position: namesOf(records, override).position,
          broken: override.kind === 'pin' ? breakdown(row, column).ineligibleReasons : [],
          ...costOf(plan, override, costs ? planning.ask : ifKnown),
        }
      })
    },
  ),

  /** A pair has one override, so this replaces any that it has. */
  'overrides.set': edit(
    z.object({ kind: z.enum(['pin', 'rule-out']), candidateId: id, positionId: id, reason: shortText.default('') }),
    (draft, given) => {
      const old = draft
        .all('override')
        .find((one) => one.candidateId === given.candidateId && one.positionId === given.positionId)
      const params = namesOf(draft, given)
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
