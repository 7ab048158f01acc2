import { cellAt, fitIn } from '../domain/fit/matrix'
import { attentionOf, type AttentionPoint } from '../domain/plan/attention'
import { statusText } from '../domain/rules/standing-text'
import type { ReportContext } from './context'
import { clipped } from './layout'
import { unmetRules } from './team-rules-section'

const EXAMPLES = 3
const RULE_LENGTH = 120

/** What whoever signs should know first, a sentence each, the gravest first. The later pages have the detail. */
export function attentionPoints(context: ReportContext): string[] {
  const { plan, staffing, people, words } = context
  const { t } = words
  const { candidates, overrides } = plan.matrix.inputs

  function examples({ kind, rows }: AttentionPoint): string[] {
    if (kind === 'vacant') return staffing.positions.filter(({ vacancy }) => vacancy).map(({ label }) => clipped(label))
    if (kind === 'rules') return unmetRules(context).map((rule) => clipped(rule, RULE_LENGTH))
    return rows.map((row) => {
      const name = clipped(people.full(candidates[row]!))
      return kind === 'weak' ? `${name} (${words.fit(fitIn(cellAt(plan.matrix, row, plan.columnOf[row]!)), 0)})` : name
    })
  }

  function sentence(point: AttentionPoint): string {
    const items = examples(point)
    const names = items.slice(0, EXAMPLES).join('; ')
    const list = t('report.attention.list', { names, others: Math.max(0, items.length - EXAMPLES) })
    return t('report.attention.point', { point: point.text, kind: point.kind, list })
  }

  return [
    ...attentionOf(plan, staffing).map(sentence),
    ...(plan.status === 'within' ? [words.say(statusText(plan))] : []),
    ...(overrides.length > 0 ? [t('report.attention.decisions', { count: overrides.length })] : []),
  ]
}
