import type { Translator } from '@locales'
import { cellAt, fitIn, isEligible } from '../../domain/fit/matrix'
import { FULL_FIT, type Candidate } from '../../domain/model'
import { positionLabel } from '../../domain/names/positions'
import { UNPLACED, type Plan } from '../../domain/plan/plan'
import { hasTodaysStaffing } from '../../domain/plan/round-rules'
import { staffingTable } from '../../domain/plan/staffing-table'
import { currentPost, TRANSFER_KINDS, transfersOf, whyLeftOut } from '../../domain/plan/transfers'
import { exportId } from './export-id'
import { tableOf, type OutCell, type OutColumn, type OutTable } from '../grid/out-table'

/** The columns on today's staffing and wishes that the plan's tables gain, where the workspace has any. */
function roundOf(
  { matrix }: Plan,
  { t }: Translator,
): { columns: OutColumn[]; cells(person?: Candidate, rank?: number | null): OutCell[] } {
  const { candidates } = matrix.inputs
  const hasPosts = candidates.some(({ currentPosition }) => currentPosition !== null)
  const hasWishes = candidates.some(({ wishes }) => wishes.length > 0)
  const used = <T>(post: T, wish: T): T[] => [...(hasPosts ? [post] : []), ...(hasWishes ? [wish] : [])]
  return {
    columns: used({ header: t('word.currentPosition') }, { header: t('word.choice') }),
    cells: (person, rank = null) => used<OutCell>(person ? currentPost(matrix, person) : null, rank),
  }
}

/** A row for each appointment and each position's vacancies. `withUnplaced` adds the others, for a file with no sheets. */
export function seatsTable(plan: Plan, words: Translator, withUnplaced: boolean): OutTable {
  const { t, say } = words
  const { positions, tied } = staffingTable(plan)
  const round = roundOf(plan, words)
  const transfers = new Map(
    hasTodaysStaffing(plan.matrix.inputs)
      ? transfersOf(plan).map(({ row, kind }) => [row, t(`export.transfer.${kind}`)])
      : [],
  )
  const change = (row = -1): OutCell[] => (transfers.size > 0 ? [transfers.get(row) ?? null] : [])
  const rows = positions.flatMap(({ position: { name, department }, appointments, vacancy }): OutCell[][] => [
    ...appointments.map(({ row, candidate, fit, pinned, wishRank }) => [
      name,
      department,
      candidate.name,
      exportId(candidate),
      fit / FULL_FIT,
      pinned ? t('firmness.pinned') : tied.has(row) ? t('export.tie') : null,
      ...round.cells(candidate, wishRank),
      ...change(row),
    ]),
    ...(vacancy
      ? [
          [
            name,
            department,
            null,
            null,
            null,
            `${t('plan.vacant', { count: vacancy.seats })}. ${say(vacancy.why)}`,
            ...round.cells(),
            ...change(),
          ],
        ]
      : []),
  ])
  if (withUnplaced)
    plan.matrix.inputs.candidates.forEach((person, row) => {
      if (plan.columnOf[row] !== UNPLACED) return
      const why = whyLeftOut(plan, row)
      const remark = why ? `${t('plan.notPlaced')}. ${say(why)}` : t('plan.notPlaced')
      rows.push([null, null, person.name, exportId(person), null, remark, ...round.cells(person), ...change(row)])
    })
  return tableOf(
    t('export.sheet.plan'),
    [
      { header: t('word.position') },
      { header: t('word.department') },
      { header: t('word.candidate') },
      { header: t('word.id') },
      { header: t('word.fit'), percent: true },
      { header: t('export.remark') },
      ...round.columns,
      ...(transfers.size > 0 ? [{ header: t('export.transfer') }] : []),
    ],
    rows,
  )
}

/** Who moves from where to where, who is left without a post and why, who is new and who stays. */
function movesTable(plan: Plan, { t, say }: Translator): OutTable {
  const transfers = transfersOf(plan).sort((a, b) => TRANSFER_KINDS.indexOf(a.kind) - TRANSFER_KINDS.indexOf(b.kind))
  return tableOf(
    t('export.sheet.moves'),
    [
      ...(['word.candidate', 'word.id', 'export.transfer', 'word.currentPosition', 'export.newPosition'] as const).map(
        (key) => ({ header: t(key) }),
      ),
      { header: t('word.fit'), percent: true },
      { header: t('export.remark') },
    ],
    transfers.map(({ row, candidate, kind, from, abolished, to }) => {
      const why = whyLeftOut(plan, row)
      return [
        candidate.name,
        exportId(candidate),
        t(`export.transfer.${kind}`),
        abolished ? t('export.postGone', { post: from! }) : from,
        to,
        to === null ? null : fitIn(cellAt(plan.matrix, row, plan.columnOf[row]!)) / FULL_FIT,
        why && say(why),
      ]
    }),
  )
}

/** A workbook's sheets: the seats, the people who are not placed, the totals, and the moves if anyone has a post today. */
export function planTables(plan: Plan, words: Translator): OutTable[] {
  const { t } = words
  const { unplaced, totals } = staffingTable(plan)
  return [
    seatsTable(plan, words, false),
    tableOf(
      t('plan.notPlaced'),
      [{ header: t('word.candidate') }, { header: t('word.id') }],
      unplaced.map((candidate) => [candidate.name, exportId(candidate)]),
    ),
    tableOf(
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
    ...(hasTodaysStaffing(plan.matrix.inputs) ? [movesTable(plan, words)] : []),
  ]
}

/** A pair that is not eligible is an empty cell, as in a score table. */
export function matrixTable({ matrix }: Plan, { t }: Translator): OutTable {
  const { candidates, positions } = matrix.inputs
  return {
    name: t('export.sheet.matrix'),
    columns: [
      { header: t('word.candidate') },
      { header: t('word.id') },
      ...positions.map((position) => ({ header: positionLabel(positions, position), percent: true })),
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
