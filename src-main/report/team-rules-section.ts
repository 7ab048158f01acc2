import type { Message, Translator } from '@locales'
import type { Content, TableCell } from 'pdfmake/interfaces'
import type { Rule } from '../domain/model'
import type { Standing } from '../domain/rules/check'
import { namesIn, recordIn } from '../domain/rules/names'
import { hasConstraints } from '../domain/rules/person'
import { ruleSentence, type Names } from '../domain/rules/sentence'
import { namesPeople } from '../domain/rules/shape'
import { areaOf, standingText, statusText, whyUnmet } from '../domain/rules/standing-text'
import type { ReportContext } from './context'
import { COLOURS, heading, note, table } from './layout'

/** With more areas than this, only those where the rule is not met are listed. */
const AREAS_LISTED = 15

const rulesOn = ({ plan }: ReportContext): Rule[] => plan.matrix.inputs.rules.filter(({ on }) => on)

function ruleText({ plan, people, words }: ReportContext, rule: Rule): string {
  const { inputs } = plan.matrix
  const names: Names = {
    name: (kind, id) =>
      kind === 'candidate' ? people.full(recordIn(inputs.candidates, id)!) : namesIn(inputs).name(kind, id),
  }
  return words.say(ruleSentence(rule, names))
}

export const unmetRules = (context: ReportContext): string[] =>
  rulesOn(context)
    .filter(({ id }) => context.plan.standings.some(({ ruleId, met }) => ruleId === id && !met))
    .map((rule) => ruleText(context, rule))

/** For the first page. Unmet rules and a search that was cut short are among its points of attention. */
export function teamRulesSummary(context: ReportContext): string[] {
  const { plan, words } = context
  const { length: count } = rulesOn(context)
  const sentences = [
    ...(count > 0 && plan.standings.every(({ met }) => met) ? [words.t('report.teamRules.met', { count })] : []),
    ...(count > 0 && plan.status !== 'within' ? [words.say(statusText(plan))] : []),
  ]
  return sentences.length > 0 ? [sentences.join(' ')] : []
}

/** Each team rule that is on, and how the plan stands against it. */
export function teamRulesSection(context: ReportContext): Content[] {
  const { plan, words, width } = context
  const { inputs } = plan.matrix
  const { t, say } = words
  const rules = rulesOn(context)
  if (rules.length === 0) return []
  const byRule = Map.groupBy(plan.standings, ({ ruleId }) => ruleId)

  function lineOf(rule: Rule, standing: Standing): Content {
    const text = [areaOf(rule, standing, inputs).place, say(standingText(rule, standing))].filter(Boolean).join(': ')
    const why = whyUnmet(plan, rule, standing)
    return why ? { text: [{ text: `${text}. `, bold: true, color: COLOURS.warn }, say(why)] } : text
  }

  const rows = rules.map((rule): TableCell[] => {
    const areas = (byRule.get(rule.id) ?? []).filter(({ value }) => value > 0 || !namesPeople(rule.kind))
    const unmet = areas.filter(({ met }) => !met)
    const lines = (areas.length > AREAS_LISTED ? unmet : areas).map((standing) => lineOf(rule, standing))
    if (areas.length === 0) lines.push(t('rule.nowhere', { people: String(namesPeople(rule.kind)) }))
    if (areas.length > AREAS_LISTED) {
      const { scope } = areaOf(rule, areas[0]!, inputs)
      lines.unshift(t('rule.areas', { count: areas.length, unmet: unmet.length, scope }))
    }
    return [
      ruleText(context, rule),
      unmet.length > 0 ? { text: t('rule.badge.unmet'), bold: true, color: COLOURS.warn } : t('rule.badge.met'),
      { stack: lines },
    ]
  })
  const columns = [
    { title: t('report.teamRules.rule') },
    { title: t('report.teamRules.result'), width: 84 },
    { title: t('report.teamRules.standing'), share: 1.3 },
  ]
  const tallRows = rules.some(({ id }) => byRule.get(id)?.some(({ met }) => !met))
  const known = [say(statusText(plan)), ...(hasConstraints(inputs) ? [t('report.teamRules.noTies')] : [])]
  return [table(width, columns, rows, { caption: heading(t('rule.screen')), tallRows }), note(known.join(' '))]
}

/** For an anonymous report: the text that a rule compares a field with may be someone's name. */
export function withholdingRuleValues(words: Translator): Translator {
  function withheld({ code, params = {} }: Message): Message {
    const own = Object.entries(params).map(([name, value]) => [
      name,
      typeof value === 'object' ? withheld(value) : value,
    ])
    return { code, params: { ...Object.fromEntries(own), ...(code === 'rule.test.text' && { value: '…' }) } }
  }
  return { ...words, say: (message) => words.say(withheld(message)) }
}
