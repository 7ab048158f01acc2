import type { Content, TableCell } from 'pdfmake/interfaces'
import type { Firmness } from '../domain/explain/firmness'
import { breakdowns, type Part } from '../domain/fit/breakdown'
import type { ReportContext } from './context'
import { heading, note, table } from './layout'

const NAMED = 3

/** What only the planner can say of an appointment. */
export interface Answer {
  readonly firmness: Firmness | null
  /** Who takes the seat if this person declines, as the document names them. */
  readonly backup: string | null
}

export interface ReasonOptions {
  readonly reasons?: boolean
  readonly backups?: boolean
  /** By row. An approved plan has none, as it is never solved again. */
  readonly answers?: ReadonlyMap<number, Answer>
}

/** The weightiest qualities that the person has and lacks, and what counts against them. */
function merits(parts: readonly Part[], { words: { t, number } }: ReportContext): string[] {
  const qualities = parts.filter(({ kind, weight }) => kind === 'positive' && weight! > 0)
  const isMet = ({ level, requiredLevel }: Part): boolean => (level ?? 0) >= requiredLevel!
  const short = ({ trait, level, requiredLevel }: Part): string =>
    level === null
      ? t('report.why.unrated', { trait })
      : t('report.why.level', { trait, level: number(Math.floor(level * 100 + 1e-9) / 100), required: requiredLevel! })
  const lists = [
    ['report.why.meets', qualities.filter(isMet).map(({ trait }) => trait)],
    ['report.why.short', qualities.filter((part) => !isMet(part)).map(short)],
    ['report.why.against', parts.filter(({ value }) => value < 0).map(({ trait }) => trait)],
  ] as const
  return lists.flatMap(([code, items]) => {
    const params = { names: items.slice(0, NAMED).join('; '), others: Math.max(0, items.length - NAMED) }
    return items.length === 0 ? [] : t(code, { list: t('report.attention.list', params) })
  })
}

/** For each appointment, why it is this person, who would take the seat if they declined, or both. */
export function reasonsSection(context: ReportContext, { reasons, backups, answers }: ReasonOptions): Content[] {
  const { plan, staffing, people, words, width } = context
  const { t } = words
  const withBackups = backups && answers !== undefined
  if ((!reasons && !withBackups) || staffing.totals.filled === 0) return []
  const breakdownOf = breakdowns(plan.matrix)

  const rows = staffing.positions.flatMap(({ position, label, column, appointments }) =>
    appointments
      .toSorted((a, b) => b.fit - a.fit)
      .map(({ row, candidate, fit, pinned, wishRank }): TableCell[] => {
        const answer = answers?.get(row)
        const firmness = answer?.firmness ?? (pinned ? 'pinned' : staffing.tied.has(row) ? 'tie' : null)
        const why = (): string[] => [
          ...merits(breakdownOf(row, column).parts, context),
          ...(wishRank === null ? [] : [t('report.why.wish', { rank: wishRank })]),
          ...(candidate.currentPosition === position.id ? [t('report.why.stays')] : []),
          ...(firmness === null ? [] : [t('report.why.firmness', { firmness })]),
        ]
        return [
          {
            stack: [
              { text: people.full(candidate), bold: true },
              label,
              { text: t('report.why.fit', { fit: words.fit(fit, 0) }), style: 'small' },
            ],
          },
          ...(reasons ? [{ stack: why(), fontSize: 8.5 }] : []),
          ...(withBackups ? [answer?.backup ?? t('report.backup.none')] : []),
        ]
      }),
  )
  const columns = [
    { title: t('plan.appointed') },
    ...(reasons ? [{ title: t('report.why'), share: 2.6 }] : []),
    ...(withBackups ? [{ title: t('report.backup'), share: 0.9 }] : []),
  ]
  const caption = heading(t(reasons ? 'report.why.title' : 'report.backup.title'))
  return [table(width, columns, rows, { caption }), ...(withBackups ? [note(t('report.backup.note'))] : [])]
}
