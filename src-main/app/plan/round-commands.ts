import { z } from 'zod'
import { cellAt, fitIn } from '../../domain/fit/matrix'
import { FULL_FIT, type CurrentPosition } from '../../domain/model'
import { compareNames, matcher } from '../../domain/names/names'
import { tagOf } from '../../domain/names/namesakes'
import { findPosition } from '../../domain/names/positions'
import { countTransfers, TRANSFER_KINDS, transfersOf, whyLeftOut, type Transfer } from '../../domain/plan/transfers'
import { Refusal } from '../../domain/refusal'
import { wishRank } from '../../domain/wishes'
import type { Reader } from '../../storage/records/draft'
import { labelFor } from '../candidates/commands'
import { edit, query } from '../core/command'
import { id, ids, pageOf, range, says, shortText } from '../core/schemas'

const points = z.int(says('error.moveThreshold')).min(0).max(FULL_FIT)

const movesView = range.extend({
  show: z.enum(['all', ...TRANSFER_KINDS]).default('all'),
  sort: z.enum(['kind', 'candidate', 'from', 'to']).default('kind'),
  descending: z.boolean().default(false),
})

const ORDERS: Record<z.output<typeof movesView>['sort'], (a: Transfer, b: Transfer) => number> = {
  kind: (a, b) => TRANSFER_KINDS.indexOf(a.kind) - TRANSFER_KINDS.indexOf(b.kind),
  candidate: (a, b) => compareNames(a.candidate.name, b.candidate.name),
  from: (a, b) => compareNames(a.from ?? '', b.from ?? ''),
  to: (a, b) => compareNames(a.to ?? '', b.to ?? ''),
}

/** Text that names no position is the name of a post that no longer exists. */
function currentPositionOf(records: Reader, given: CurrentPosition): CurrentPosition {
  if (!given) return null
  if (typeof given === 'string') return findPosition(records.all('position'), given, { field: 'position' })?.id ?? given
  if (!records.find('position', given)) throw new Refusal('error.positionGone', {}, { field: 'position' })
  return given
}

export const roundCommands = {
  /** Points are in the units of a fit. */
  'settings.updateRound': edit(
    z
      .object({
        appliedOnly: z.boolean(),
        wishPoints: points,
        movesFrom: z.enum(['approval', 'today']),
        moveThreshold: points.nullable(),
      })
      .partial(),
    (draft, patch) => {
      draft.update('settings', draft.settings.id, patch)
      return { code: 'did.changeRules' }
    },
  ),

  'candidates.setCurrentPosition': edit(
    z.object({ ids, position: z.union([id, shortText]).nullable() }),
    (draft, given) => {
      const currentPosition = currentPositionOf(draft, given.position)
      for (const candidateId of given.ids) draft.update('candidate', candidateId, { currentPosition })
      return labelFor(draft, 'did.changeMany', given.ids)
    },
  ),

  'candidates.setMustPlace': edit(z.object({ ids, mustPlace: z.boolean() }), (draft, { ids, mustPlace }) => {
    for (const candidateId of ids) draft.update('candidate', candidateId, { mustPlace })
    return labelFor(draft, 'did.changeMany', ids)
  }),

  /** The plan against today's staffing. `counts` ignores the search and `show`. */
  'plan.moves': query(movesView, (workspace, view) => {
    const { plan } = workspace
    const transfers = workspace.derive(transfersOf)
    const [matches, order] = [matcher(view.search), ORDERS[view.sort]]
    const shown = transfers
      .filter(({ kind }) => view.show === 'all' || kind === view.show)
      .filter(({ candidate, from, to }) => matches(candidate.name, candidate.externalId, from ?? '', to ?? ''))
      .sort(view.descending ? (a, b) => order(b, a) : order)
    const page = pageOf(shown, view, ({ row, candidate, ...transfer }) => {
      const positionId = plan.appointments.get(candidate.id) ?? null
      const heldToday = typeof candidate.currentPosition === 'number' ? candidate.currentPosition : null
      return {
        ...transfer,
        candidateId: candidate.id,
        candidate: candidate.name,
        tag: tagOf(plan.matrix.inputs.candidates, candidate),
        mustPlace: candidate.mustPlace,
        positionId,
        /** The position to explain: the new one, else today's, else the first wish. */
        askAbout: positionId ?? heldToday ?? candidate.wishes[0]?.[0] ?? plan.matrix.inputs.positions[0]?.id ?? null,
        fit: positionId === null ? null : fitIn(cellAt(plan.matrix, row, plan.columnOf[row]!)),
        wishRank: positionId === null ? null : wishRank(candidate, positionId),
        why: whyLeftOut(plan, row),
      }
    })
    return { ...page, counts: countTransfers(transfers) }
  }),
}
