import { z } from 'zod'
import { breakdowns } from '../../domain/fit/breakdown'
import type { Override } from '../../domain/model'
import { matcher } from '../../domain/names/names'
import { distinctName } from '../../domain/names/namesakes'
import { positionLabel } from '../../domain/names/positions'
import { ifKnown } from '../../domain/plan/what-if'
import { Refusal } from '../../domain/refusal'
import type { Reader } from '../../storage/records/draft'
import { edit, query } from '../core/command'
import { id, ids, pageOf, range, shortText } from '../core/schemas'
import { costOf } from '../explain/effects'
import { isReplacedBy, previewMove, type Pair } from './move'

const pair = z.object({ candidateId: id, positionId: id })

const namesOf = (records: Reader, { candidateId, positionId }: Pair): { candidate: string; position: string } => ({
  candidate: records.get('candidate', candidateId).name,
  position: positionLabel(records.all('position'), records.get('position', positionId)),
})

function matching(records: Reader, search: string): Override[] {
  const matches = matcher(search)
  return records.all('override').filter((one) => matches(...Object.values(namesOf(records, one)), one.reason))
}

export const overrideCommands = {
  /** Under team rules each cost takes a search, which `costs` asks for. */
  'overrides.list': query(
    range.extend({ costs: z.boolean().default(false) }),
    (workspace, { costs, ...slice }, { planning }) => {
      const { plan, records } = workspace
      const { rowById, columnById } = plan.matrix
      const breakdown = breakdowns(plan.matrix)
      return pageOf(matching(records, slice.search), slice, (override) => {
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

  /** Everything in `overrides.list`, for selecting it all. */
  'overrides.shownIds': query(range, ({ records }, { search }) => matching(records, search).map((one) => one.id)),

  'overrides.liftMany': edit(z.object({ ids }), (draft, given) => {
    const lifted = new Set(given.ids)
    for (const one of lifted) draft.remove('override', draft.get('override', one).id)
    return { code: 'did.liftMany', params: { count: lifted.size } }
  }),

  /** Pins these people where the plan has them, rules them out of those positions, or unpins them. */
  'overrides.decide': edit(
    z.object({ ids, decision: z.enum(['pin', 'rule-out', 'unpin']) }),
    (draft, { ids, decision }, { workspace }) => {
      const { appointments } = workspace.currentPlan
      const pins = new Map(draft.all('override').flatMap((one) => (one.kind === 'pin' ? [[one.candidateId, one]] : [])))
      let count = 0
      for (const candidateId of new Set(ids)) {
        const [positionId, pin] = [appointments.get(candidateId), pins.get(candidateId)]
        if (positionId === undefined)
          throw new Refusal('error.notAppointed', { name: draft.get('candidate', candidateId).name })
        if (pin ? decision === 'pin' : decision === 'unpin') continue
        if (pin) draft.remove('override', pin.id)
        if (decision !== 'unpin') draft.add('override', { kind: decision, candidateId, positionId, reason: '' })
        count++
      }
      return { code: `did.many.${decision}`, params: { count } }
    },
  ),

  'overrides.previewMove': query(pair, ({ plan }, given, { planning }) => previewMove(plan, given, planning.ask)),

  /** Pins a person, wherever they were pinned before. */
  'overrides.move': edit(pair, (draft, given) => {
    const params = namesOf(draft, given)
    for (const old of draft.all('override').filter((one) => isReplacedBy(given, one))) draft.remove('override', old.id)
    draft.add('override', { ...given, kind: 'pin', reason: '' })
    return { code: 'did.pin', params }
  }),
}
