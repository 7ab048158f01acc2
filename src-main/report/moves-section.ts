import type { Content, TableCell } from 'pdfmake/interfaces'
import { choicesOf } from '../domain/plan/choices'
import { countTransfers, transfersOf, whyLeftOut, type Transfer, type TransferKind } from '../domain/plan/transfers'
import { hasTodaysStaffing } from '../domain/plan/round-rules'
import type { ReportContext } from './context'
import { heading, table, type Column } from './layout'

/** For the first page: how many move and who got which choice, a sentence each where there is anything to say. */
export function roundSummary({ plan, words: { t } }: ReportContext): string[] {
  const { people, byRank, elsewhere, unplaced } = choicesOf(plan)
  const [first = 0, ...lower] = byRank
  const choices = { first, lower: lower.reduce((sum, count) => sum + count, 0), elsewhere, unplaced }
  return [
    ...(hasTodaysStaffing(plan.matrix.inputs) ? [t('moves.summary', countTransfers(transfersOf(plan)))] : []),
    ...(people > 0 ? [t('choices.summary', choices)] : []),
  ]
}

/** The plan against today's staffing: who is left without a post and why, who moves, who is new and who stays. */
export function movesSection({ plan, people, anonymous, words, width }: ReportContext): Content[] {
  if (!hasTodaysStaffing(plan.matrix.inputs)) return []
  const { t, say } = words
  const byKind = Map.groupBy(transfersOf(plan), ({ kind }) => kind)

  type Part = Column & { cell(transfer: Transfer): TableCell }
  const name: Part = { title: t(anonymous ? 'word.id' : 'word.name'), cell: ({ candidate }) => people.full(candidate) }
  const from: Part = {
    title: t('word.currentPosition'),
    cell: ({ from, abolished }) => (abolished ? t('export.postGone', { post: from! }) : (from ?? '–')),
  }
  const to: Part = { title: t('export.newPosition'), cell: ({ to }) => to! }
  const why: Part = {
    title: t('report.reason'),
    share: 2,
    cell: ({ row }) => say(whyLeftOut(plan, row) ?? { code: 'moves.notMustPlace' }),
  }
  const parts: [TransferKind, Part[]][] = [
    ['without', [name, from, why]],
    ['moves', [name, from, to]],
    ['new', [name, { ...to, share: 2 }]],
    ['stays', [name, { ...from, share: 2 }]],
  ]
  return parts.flatMap(([kind, columns]) => {
    const rows = (byKind.get(kind) ?? []).map((transfer) => columns.map(({ cell }) => cell(transfer)))
    const caption = heading(`${t(`moves.kind.${kind}`)} (${words.number(rows.length)})`)
    return rows.length === 0 ? [] : [table(width, columns, rows, { caption })]
  })
}
