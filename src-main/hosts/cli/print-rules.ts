import { cutShortText } from '../../app/plan/search-commands'
import { areaRows } from '../../app/rules/rows'
import type { Plan } from '../../domain/plan/plan'
import { sentenceOf } from '../../domain/rules/names'
import { ruleWarnings, statusText } from '../../domain/rules/standing-text'
import { print, printTable, words } from './terminal'

/** How each team rule stands, and what is known of the plan. Prints nothing if no rule is on. */
export function printRules(plan: Plan): void {
  const { inputs } = plan.matrix
  const rules = inputs.rules.filter(({ on }) => on)
  if (rules.length === 0) return
  print()
  for (const rule of rules) {
    print(words.say(sentenceOf(rule, inputs)))
    const rows = areaRows(plan, rule).map(({ place, text, met }) => [
      '',
      ...(place ? [place] : []),
      words.say(text),
      met ? '' : words.t('rule.notMet'),
    ])
    if (rows.length > 0) printTable(rows)
  }
  print()
  const cutShort = cutShortText(plan)
  for (const message of [...ruleWarnings(plan), ...(cutShort ? [cutShort] : []), statusText(plan)])
    print(words.say(message))
}
