import type { Translator } from '@locales'
import { cellAt, isEligible } from '../../domain/fit/matrix'
import { FULL_FIT } from '../../domain/model'
import type { Plan } from '../../domain/plan/plan'
import { staffingTable } from '../../domain/plan/staffing-table'
import { exportId } from './export-id'
import { tableOf, type OutCell, type OutTable } from '../grid/out-table'

/** A row for each appointment and each position's vacancies, then the people who are not placed. */
export function planTables(
  plan: Plan,
  { t, say }: Translator,
): { seats: OutTable; unplaced: OutTable; summary: OutTable } {
  const { positions, unplaced, totals, tied } = staffingTable(plan)
  const rows = positions.flatMap(({ position: { name, department }, appointments, vacancy }): OutCell[][] => [
    ...appointments.map(({ row, candidate, fit, pinned }) => [
      name,
      department,
      candidate.name,
      exportId(candidate),
      fit / FULL_FIT,
      pinned ? t('firmness.pinned') : tied.has(row) ? t('firmness.tie') : null,
    ]),
    ...(vacancy
      ? [[name, department, null, null, null, `${t('plan.vacant', { count: vacancy.seats })}. ${say(vacancy.why)}`]]
      : []),
  ])
  const [person, id] = [{ header: t('word.candidate') }, { header: t('word.id') }]
  return {
    seats: tableOf(
      t('export.sheet.plan'),
      [
        { header: t('word.position') },
        { header: t('word.department') },
        person,
        id,
        { header: t('word.fit'), percent: true },
        { header: t('export.remark') },
      ],
      rows,
    ),
    unplaced: tableOf(
      t('plan.notPlaced'),
      [person, id],
      unplaced.map((candidate) => [candidate.name, exportId(candidate)]),
    ),
    summary: tableOf(
      t('export.sheet.summary'),
      [
        { header: t('word.seats') },
        { header: t('export.filled') },
        { header: t('export.total') },
        { header: t('export.average'), percent: true },
      ],
      [
        [
          totals.seats,
          totals.filled,
          totals.total / FULL_FIT,
          totals.filled ? totals.total / FULL_FIT / totals.filled : null,
        ],
      ],
    ),
  }
}

/** A pair that is not eligible is an empty cell, as in a score table. */
export function matrixTable({ matrix }: Plan, { t }: Translator): OutTable {
  const { candidates, positions } = matrix.inputs
  return {
    name: t('export.sheet.matrix'),
    columns: [
      { header: t('word.candidate') },
      { header: t('word.id') },
      ...positions.map(({ name }) => ({ header: name, percent: true })),
    ],
    rowCount: candidates.length,
    rowAt: (row) => [
      candidates[row]!.name,
      exportId(candidates[row]!),
      ...positions
        .map((_, column) => cellAt(matrix, row, column))
        .map((cell) => (isEligible(cell) ? cell / FULL_FIT : null)),
    ],
  }
}
