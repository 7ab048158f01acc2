import { z } from 'zod'
import { bestRows } from '../../domain/explain/best-rows'
import { backupOf, firmnessOf } from '../../domain/explain/firmness'
import { hintsFor } from '../../domain/hints'
import { cellAt, fitIn, isEligible, type FitMatrix } from '../../domain/fit/matrix'
import { FULL_FIT, type Id } from '../../domain/model'
import { matcher } from '../../domain/names/names'
import { distinctName } from '../../domain/names/namesakes'
import { attentionOf, headline } from '../../domain/plan/attention'
import { scoreByTerm, sumOfTerms } from '../../domain/plan/objective'
import { leftOutRows, whyLeftOut } from '../../domain/plan/transfers'
import { ifKnown } from '../../domain/plan/what-if'
import { ruleWarning } from '../../domain/rules/standing-text'
import { query } from '../core/command'
import { boardOf } from './board'
import { planLines, planView, seatFilter } from './lines'
import { id, nothing, pageOf, range } from '../core/schemas'

/** Where a person comes nearest to a seat: the best fit, counting the eligible ones first. */
function bestPosition(matrix: FitMatrix, row: number): Id | null {
  const { positions } = matrix.inputs
  const appeal = (column: number): number => {
    const cell = cellAt(matrix, row, column)
    return isEligible(cell) ? cell : fitIn(cell) - FULL_FIT - 1
  }
  return positions[bestRows([...positions.keys()], appeal, 1)[0] ?? -1]?.id ?? null
}

export const planCommands = {
  'plan.summary': query(nothing, ({ table, plan }) => {
    const { matrix } = plan
    const parts = scoreByTerm(plan)
    return {
      totals: table.totals,
      headline: headline(table.totals),
      score: sumOfTerms(parts),
      scoreByTerm: parts,
      /** Must-place people with no seat. */
      leftOut: leftOutRows(plan).length,
      hasDepartments: matrix.inputs.positions.some(({ department }) => department !== ''),
      pinsAgainstRules: [...plan.pins].filter((pin) => !isEligible(cellAt(matrix, ...pin))).length,
    }
  }),

  /** Apart from the summary, as ties take a while to find. A plan that is updating has nothing settled to point at. */
  'plan.attention': query(nothing, ({ plan, table }) =>
    plan.updating ? [] : attentionOf(plan, table).map(({ kind, text }) => ({ kind, text })),
  ),

  'plan.ties': query(nothing, ({ table }) => table.tied.size),

  'plan.unplaced': query(range, ({ table, plan }, slice) => {
    const { matrix } = plan
    const matches = matcher(slice.search)
    const people = table.unplaced.filter(({ name, externalId }) => matches(name, externalId))
    const mustPlaceFirst = people.sort((a, b) => Number(b.mustPlace) - Number(a.mustPlace))
    return pageOf(mustPlaceFirst, slice, (person) => ({
      id: person.id,
      name: distinctName(matrix.inputs.candidates, person),
      whyLeftOut: whyLeftOut(plan, matrix.rowById.get(person.id)!),
      bestPositionId: bestPosition(matrix, matrix.rowById.get(person.id)!),
    }))
  }),

  'hints.list': query(range, ({ plan }, slice) => pageOf(hintsFor(plan.matrix), slice, (hint) => hint)),

  /** `pending`: under team rules, the close calls are still being looked for. */
  'plan.lines': query(planView, (workspace, view, { progress, planning }) => {
    const { lines, people = 0 } = planning.ask(() => planLines(workspace, view, progress)) ?? {}
    return { ...pageOf(lines ?? [], view, (line) => line()), people, pending: lines === undefined }
  }),

  /** Null while `plan.lines` would be pending. */
  'plan.board': query(
    planView,
    (workspace, view, { progress, planning }) => planning.ask(() => boardOf(workspace, view, progress)) ?? null,
  ),

  /** Everyone in `plan.lines`, for selecting them all. */
  'plan.shownIds': query(planView, (workspace, view, { progress }) => {
    const isShown = seatFilter(workspace, view, progress)
    return workspace.table.positions.flatMap((staffed) =>
      staffed.appointments.filter((one) => isShown(staffed, one)).map(({ candidate }) => candidate.id),
    )
  }),

  /** A sentence for each area in which a team rule is not met. */
  'plan.ruleWarnings': query(range, ({ plan }, slice) =>
    pageOf(plan.updating ? [] : plan.standings.filter(({ met }) => !met), slice, (one) => ruleWarning(plan, one)),
  ),

  /**
   * Apart from the lines, which then need not wait for it. Skips anyone who is no longer appointed, and under team rules
   * anyone whose firmness is not known. `search` starts the searches for those, and for a `backup` that is left out.
   */
  'plan.firmness': query(
    z.object({ ids: z.array(id), search: z.boolean().default(false) }),
    (workspace, { ids, search }, { planning }) => {
      const ask = search ? planning.ask : ifKnown
      const { plan } = workspace
      const { candidates } = plan.matrix.inputs
      return ids.flatMap((candidateId) => {
        const positionId = plan.appointments.get(candidateId)
        if (positionId === undefined) return []
        const row = plan.matrix.rowById.get(candidateId)!
        const [backupRow, firmness] = [ask(() => backupOf(plan, row)), ask(() => firmnessOf(plan, row))]
        if (firmness === undefined) return []
        const backup = candidates[backupRow ?? -1]
        return {
          candidateId,
          positionId,
          firmness,
          backup: backup ? distinctName(candidates, backup) : backupRow === undefined ? undefined : null,
        }
      })
    },
  ),
}
