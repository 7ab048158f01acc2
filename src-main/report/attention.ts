import type { MessageKey } from '@locales'
import { cellAt, isEligible } from '../domain/fit/matrix'
import { leftOutRows } from '../domain/plan/transfers'
import { statusText } from '../domain/rules/standing-text'
import type { ReportContext } from './context'
import { clipped } from './layout'

/** In whole percent, as the first page prints fits. */
const WEAK_BELOW = 50
const EXAMPLES = 3

/** What whoever signs should know first, a sentence each, the gravest first. The later pages have the detail. */
export function attentionPoints({ plan, staffing, people, words }: ReportContext): string[] {
  const { t } = words
  const { candidates, overrides } = plan.matrix.inputs
  const { seats, filled } = staffing.totals
  const appointed = staffing.positions.flatMap(({ appointments, column }) =>
    appointments.map((appointment) => ({ ...appointment, column })),
  )
  const nameAt = (row: number): string => clipped(people.full(candidates[row]!))

  function point(code: MessageKey, items: readonly string[], count = items.length): string[] {
    const names = items.slice(0, EXAMPLES).join('; ')
    const list = t('report.attention.list', { names, others: Math.max(0, items.length - EXAMPLES) })
    return count === 0 ? [] : [t(code, { count, list, limit: words.percent(WEAK_BELOW / 100, 0) })]
  }

  const vacant = staffing.positions.filter(({ vacancy }) => vacancy).map(({ label }) => clipped(label))
  const againstRule = appointed.filter(({ row, column }) => !isEligible(cellAt(plan.matrix, row, column)))
  const unmetRules = new Set(plan.standings.filter(({ met }) => !met).map(({ ruleId }) => ruleId))
  const weak = appointed.filter(({ fit }) => Math.round(fit / 100) < WEAK_BELOW).sort((a, b) => a.fit - b.fit)
  return [
    point('report.attention.vacant', vacant, seats - filled),
    point('report.attention.rules', [], unmetRules.size),
    plan.status === 'within' ? [words.say(statusText(plan))] : [],
    point('report.attention.leftOut', leftOutRows(plan).map(nameAt)),
    point(
      'report.attention.againstRule',
      againstRule.map(({ row }) => nameAt(row)),
    ),
    point(
      'report.attention.weak',
      weak.map(({ row, fit }) => `${nameAt(row)} (${words.fit(fit, 0)})`),
    ),
    point('report.attention.ties', [...staffing.tied].map(nameAt)),
    point('report.attention.decisions', [], overrides.length),
  ].flat()
}
