import { FULL_FIT } from '../../domain/model'
import { scoreByTerm, sumOfTerms } from '../../domain/plan/objective'
import type { PlanResult } from '../../domain/plan/plan'
import { staffingTable } from '../../domain/plan/staffing-table'
import { currentPost, leftOutRows, whyLeftOut } from '../../domain/plan/transfers'
import { hasConstraints } from '../../domain/rules/person'
import { rulesJson } from '../rules/rules-json'

/** The public JSON of `rolecast plan`. Fields may be added, but never renamed or removed. */
export function planJson(plan: PlanResult): object {
  const { positions, unplaced, totals, tied } = staffingTable(plan)
  const knowsTies = !hasConstraints(plan.matrix.inputs)
  return {
    total: totals.total / FULL_FIT,
    score: sumOfTerms(scoreByTerm(plan)) / FULL_FIT,
    status: plan.status,
    gap: plan.gap === null ? null : plan.gap / FULL_FIT,
    seats: totals.seats,
    filled: totals.filled,
    assignments: positions.flatMap(({ position, label, appointments }) =>
      appointments.map(({ row, candidate, fit, pinned, wishRank, from }) => ({
        position: label,
        department: position.department || null,
        candidate: candidate.name,
        candidateId: candidate.externalId || null,
        fit: fit / FULL_FIT,
        tie: knowsTies ? tied.has(row) : null,
        pinned,
        wishRank,
        from,
      })),
    ),
    vacancies: positions.flatMap(({ label, vacancy }) =>
      vacancy ? { position: label, seats: vacancy.seats, reason: vacancy.reason } : [],
    ),
    unplaced: unplaced.map(({ name }) => name),
    leftOut: leftOutRows(plan).map((row) => {
      const person = plan.matrix.inputs.candidates[row]!
      return {
        candidate: person.name,
        candidateId: person.externalId || null,
        from: currentPost(plan.matrix, person),
        reason: whyLeftOut(plan, row)!.code.replace('leftOut.', ''),
      }
    }),
    rules: rulesJson(plan),
  }
}
