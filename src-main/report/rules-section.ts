import type { Content, TableCell } from 'pdfmake/interfaces'
import { breakdowns } from '../domain/fit/breakdown'
import { byId, DEFAULT_PENALTY, type Position } from '../domain/model'
import { positionLabel } from '../domain/names/positions'
import type { ReportContext } from './context'
import { goalOf } from './goal'
import { COLOURS, heading, paragraph, table } from './layout'

/** Every pin and rule-out, so that whoever signs sees where the manager overruled the calculation. */
export function overrideSection({ plan: { matrix }, people, anonymous, words, width }: ReportContext): Content[] {
  const { t } = words
  const { overrides, candidates, positions } = matrix.inputs
  if (overrides.length === 0) return []
  const breakdownOf = breakdowns(matrix)
  // A reason is free text, and may name a person in a form that no search would find.
  const shown = (reason: string): string => (!reason ? t('report.noReason') : anonymous ? t('report.withheld') : reason)

  const rows = overrides.map(({ kind, candidateId, positionId, reason }): TableCell[] => {
    const [row, column] = [matrix.rowById.get(candidateId)!, matrix.columnById.get(positionId)!]
    const rule = (kind === 'pin' ? breakdownOf(row, column).ineligibleReasons : []).map(words.say).join(' ')
    const warnings = rule ? [{ text: t('report.againstRule', { rule }), bold: true, color: COLOURS.warn }] : []
    return [
      t(kind === 'pin' ? 'report.pinned' : 'report.ruledOut'),
      people.full(candidates[row]!),
      positionLabel(positions, positions[column]!),
      { stack: [shown(reason), ...warnings] },
    ]
  })
  const columns = [
    { title: t('report.decision'), width: 72 },
    { title: t('word.candidate'), share: 1.2 },
    { title: t('word.position') },
    { title: t('report.reason'), share: 1.6 },
  ]
  const tallRows = overrides.some(({ reason }) => reason.length > 400 || reason.split('\n').length > 10)
  return [table(width, columns, rows, { caption: heading(t('report.overrides')), tallRows })]
}

const inPoints = (penalty: number): number => Number((penalty * 100).toFixed(4))

/** The switches, penalties and positions' own rules that the plan was made under. */
export function rulesSection({ plan, words, width }: ReportContext): Content[] {
  const { matrix } = plan
  const { t } = words
  const { settings, traits, positions, overrides } = matrix.inputs
  const traitOf = byId(traits)

  function rulesOf({ mustFill, minimumFit, qualities, negativeRules }: Position): string[] {
    const rules = mustFill ? [t('report.rule.mustFill')] : []
    if (minimumFit > 0) rules.push(t('report.rule.minimum', { minimum: words.fit(minimumFit) }))
    for (const { traitId, mustHave, requiredLevel } of qualities) {
      if (mustHave) rules.push(t('report.rule.mustHave', { trait: traitOf.get(traitId)!.name, level: requiredLevel }))
    }
    for (const { traitId, rulesOut, penalty } of settings.countNegatives ? negativeRules : []) {
      const trait = traitOf.get(traitId)!.name
      if (rulesOut) rules.push(t('report.rule.rulesOut', { trait }))
      else if (penalty !== null) rules.push(t('report.rule.penalty', { trait, points: inPoints(penalty) }))
    }
    return rules
  }

  const ownPenalties = [...matrix.penalties]
    .filter(([, penalty]) => penalty !== DEFAULT_PENALTY)
    .map(([id, penalty]) => t('report.rule.penalty', { trait: traitOf.get(id)!.name, points: inPoints(penalty) }))
  const negatives = settings.countNegatives
    ? [t('report.rule.negativesOn', { points: inPoints(DEFAULT_PENALTY) }), ...ownPenalties].join(' ')
    : t('report.rule.negativesOff')
  const [goal, ...terms] = goalOf(plan, words)
  const rows = positions
    .map((position) => [positionLabel(positions, position), rulesOf(position).join(' ')])
    .filter(([, rules]) => rules)
  const columns = [{ title: t('word.position') }, { title: t('report.ownRules'), share: 2.4 }]
  return [
    { stack: [heading(t('report.rules')), paragraph(goal!)], unbreakable: true },
    ...terms.map(paragraph),
    paragraph(negatives),
    ...(overrides.length === 0 ? [paragraph(t('report.noOverrides'))] : []),
    ...(rows.length > 0
      ? [table(width, columns, rows, { tallRows: rows.some(([, rules]) => rules!.length > 1500) })]
      : []),
  ]
}
