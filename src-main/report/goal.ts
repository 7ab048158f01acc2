import type { Translator } from '@locales'
import { limitsMoves, type Inputs } from '../domain/model'
import type { PlanResult } from '../domain/plan/plan'
import { countsWishes, roundRules } from '../domain/plan/round-rules'

/** What the plan makes greatest, as the messages select it. */
export function measureOf(inputs: Inputs): 'fit' | 'wish' | 'stay' | 'both' {
  const stay = limitsMoves(inputs) && inputs.settings.moveThreshold! > 0
  return countsWishes(inputs) ? (stay ? 'both' : 'wish') : stay ? 'stay' : 'fit'
}

/** In what sense the plan is the best, in paragraphs that follow the objective's order. */
export function goalOf({ matrix: { inputs }, status }: PlanResult, { t, say, date }: Translator): string[] {
  const { settings, positions, candidates, rules, lastApproval } = inputs
  const hasFloors = rules.some(({ kind, on }) => on && kind === 'atLeast')
  const fill = settings.fillFirst ? 'fillFirst' : positions.some(({ mustFill }) => mustFill) ? 'mustFillFirst' : null
  const round = roundRules(inputs).map(say)
  const sinceApproval =
    limitsMoves(inputs) && settings.movesFrom !== 'today'
      ? [{ date: date(lastApproval!.approvedAt), points: settings.moveThreshold! / 100 }]
      : []
  if (round.length === 0 && !hasFloors && status !== 'within')
    return [t(`report.rule.${fill ?? 'bestTotal'}`), ...sinceApproval.map((when) => t('report.rule.fewMoves', when))]

  const steps = [
    ...(hasFloors ? [t('report.goal.atLeast')] : []),
    ...(fill ? [t(`report.goal.${fill}`)] : []),
    ...(candidates.some(({ mustPlace }) => mustPlace) ? [t('report.goal.mustPlace')] : []),
    t('report.goal.score', { measure: measureOf(inputs) }),
  ]
  return [
    t(status === 'within' ? 'report.goal.sought' : 'report.goal', { steps: steps.join(t('report.goal.then')) }),
    ...round,
    ...sinceApproval.map((when) => t('report.goal.sinceApproval', when)),
  ]
}
