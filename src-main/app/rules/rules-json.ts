import { translator } from '@locales'
import type { PlanResult } from '../../domain/plan/plan'
import { areaOf } from '../../domain/rules/standing-text'
import { whereText, writeRule } from '../../domain/rules/write-text'

/** `rules` in the public JSON of `rolecast plan`: an entry for each area of each rule, in English whatever the locale. */
export function rulesJson({ matrix: { inputs }, standings }: PlanResult): object[] {
  if (standings.length === 0) return []
  const english = translator('en')
  const byRule = Map.groupBy(standings, ({ ruleId }) => ruleId)
  return inputs.rules.flatMap((rule) => {
    const written = writeRule(rule, inputs, english)
    return (byRule.get(rule.id) ?? []).map((standing) => {
      const { scope, place } = areaOf(rule, standing, inputs)
      const { value, met, byPins } = standing
      return { ...written, where: whereText(scope, place, english), scope: written.where, value, met, byPins }
    })
  })
}
