import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { MOST_COMPARED } from '../../domain/constants'
import { oneByOne } from '../../domain/explain/one-by-one'
import { remediesFor, type Remedy } from '../../domain/explain/remedies'
import { robustnessOf } from '../../domain/explain/robustness'
import type { Id } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import { positionLabel } from '../../domain/names/positions'
import { ifKnown } from '../../domain/plan/what-if'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import type { Workspace } from '../../storage/workspace'
import { edit, query } from '../core/command'
import { comparisonOf } from './comparison'
import { pairAnswer, rivalsFor } from './pair-answer'
import { id, ids, nothing } from '../core/schemas'

const LEAST_STEADY_SHOWN = 60

const knownRemedies = (): Map<Id, Remedy[]> => new Map()

function remedies(workspace: Workspace, positionId: Id, progress: Progress): Remedy[] {
  const { plan } = workspace
  const known = workspace.derive(knownRemedies)
  const column = plan.matrix.columnById.get(positionId)!
  if (!known.has(positionId)) known.set(positionId, remediesFor(plan, column, progress))
  return known.get(positionId)!
}

export const explanationCommands = {
  'explain.pair': query(
    z.object({ candidateId: id, positionId: id }),
    (workspace, { candidateId, positionId }, { planning }) => {
      const { rowById, columnById } = workspace.plan.matrix
      const [row, column] = [rowById.get(candidateId), columnById.get(positionId)]
      if (row === undefined || column === undefined) return null
      const answer = pairAnswer(workspace.plan, row, column, distinctName, planning.ask)
      // The rivals wait their turn, as the newest question is searched first.
      const rivals = (answer.pending ? ifKnown : planning.ask)(() => rivalsFor(workspace.plan, row, column))
      return { ...answer, rivals: rivals ?? [], rivalsPending: rivals === undefined }
    },
  ),

  'explain.compare': query(z.object({ positionId: id, ids: ids.max(MOST_COMPARED) }), ({ plan }, given) => {
    const column = plan.matrix.columnById.get(given.positionId)
    const rows = [...new Set(given.ids)].flatMap((one) => plan.matrix.rowById.get(one) ?? [])
    return column === undefined || rows.length === 0 ? null : comparisonOf(plan, rows, column)
  }),

  'explain.vacancy': query(z.object({ positionId: id }), (workspace, { positionId }, { progress, planning }) => {
    const staffed = workspace.table.positions.find(({ position }) => position.id === positionId)
    if (!staffed?.vacancy) return null
    const found = planning.ask(() => remedies(workspace, positionId, progress))
    return {
      positionId,
      position: staffed.label,
      seats: staffed.vacancy.seats,
      why: staffed.vacancy.why,
      /** Under team rules: the remedies are still being tried. */
      pending: found === undefined,
      remedies: (found ?? []).map(({ kind, what, appointed, fit }) => ({
        kind,
        what,
        fit,
        candidateId: appointed.id,
        candidate: distinctName(workspace.records.all('candidate'), appointed),
      })),
    }
  }),

  /** `what` is a remedy's message as it was shown, so that a stale one cannot apply another. */
  'explain.applyRemedy': edit(z.object({ positionId: id, what: z.unknown() }), (draft, given, session) => {
    const name = positionLabel(draft.all('position'), draft.get('position', given.positionId))
    const remedy = ifKnown(() => remedies(session.workspace, given.positionId, session.progress))?.find(({ what }) =>
      isDeepStrictEqual(what, given.what),
    )
    if (!remedy) throw new Refusal('error.gone')
    const { settings, position, candidate, rule, overrideId } = remedy.patch
    if (settings) draft.put('settings', settings)
    if (position) draft.put('position', position)
    if (candidate) draft.put('candidate', candidate)
    if (rule) draft.put('rule', rule)
    if (overrideId) draft.remove('override', overrideId)
    return { code: 'did.relax', params: { name } }
  }),

  /** Null under team rules, which filling positions one by one would ignore. */
  'explain.gain': query(nothing, (workspace) =>
    workspace.plan.unconstrained
      ? null
      : {
          plan: { total: workspace.plan.total, filled: workspace.plan.appointments.size },
          oneByOne: workspace.derive(oneByOne),
        },
  ),

  'explain.robustness': query(nothing, ({ plan, records }, _, { progress }) => {
    const { trials, held } = robustnessOf(plan, progress)
    const steadiestLast = [...held].sort(([, a], [, b]) => a - b)
    return {
      trials,
      count: held.size,
      always: steadiestLast.filter(([, times]) => times === trials).length,
      rows: steadiestLast.slice(0, LEAST_STEADY_SHOWN).map(([candidateId, times]) => {
        const position = records.get('position', plan.appointments.get(candidateId)!)
        const candidate = distinctName(records.all('candidate'), records.get('candidate', candidateId))
        return {
          candidateId,
          candidate,
          positionId: position.id,
          position: positionLabel(records.all('position'), position),
          held: times,
        }
      }),
    }
  }),
}
