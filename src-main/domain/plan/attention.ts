import type { Message } from '@locales'
import { FULL_FIT, isWeak, WEAK_FIT } from '../constants'
import { cellAt, isEligible } from '../fit/matrix'
import type { PlanResult } from './plan'
import type { StaffingTable, Totals } from './staffing-table'
import { leftOutRows } from './transfers'

// What the plan's screen and the first page of its PDF both lead with.

/** The gravest first. */
const KINDS = ['vacant', 'rules', 'leftOut', 'againstRule', 'weak', 'ties'] as const
export type AttentionKind = (typeof KINDS)[number]

export interface AttentionPoint {
  readonly kind: AttentionKind
  readonly text: Message
  /** The people that it is about, the worst case first. */
  readonly rows: readonly number[]
}

export function headline({ total, seats, filled, unplaced }: Totals): Message {
  if (seats === 0) return { code: 'report.noPositions' }
  const average = total / Math.max(filled, 1) / FULL_FIT
  return { code: filled === 0 ? 'plan.headline.nobody' : 'plan.headline', params: { filled, seats, average, unplaced } }
}

export function attentionOf(plan: PlanResult, { positions, totals, tied }: StaffingTable): AttentionPoint[] {
  const appointed = positions.flatMap(({ appointments }) => appointments)
  const rows: Record<AttentionKind, number[]> = {
    vacant: [],
    rules: [],
    leftOut: leftOutRows(plan),
    againstRule: [...plan.pins].filter((pin) => !isEligible(cellAt(plan.matrix, ...pin))).map(([row]) => row),
    weak: appointed
      .filter(({ fit }) => isWeak(fit))
      .sort((a, b) => a.fit - b.fit)
      .map(({ row }) => row),
    ties: [...tied],
  }
  const counts: Partial<Record<AttentionKind, number>> = {
    vacant: totals.seats - totals.filled,
    rules: new Set(plan.standings.filter(({ met }) => !met).map(({ ruleId }) => ruleId)).size,
  }
  return KINDS.flatMap((kind) => {
    const params = { count: counts[kind] ?? rows[kind].length, limit: WEAK_FIT / FULL_FIT }
    return params.count === 0 ? [] : { kind, text: { code: `attention.${kind}`, params }, rows: rows[kind] }
  })
}
