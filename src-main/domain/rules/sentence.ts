import type { Message } from '@locales'
import { someOf } from '../names/names'
import type { Lookup } from '../records/description'
import type { RuleTerms } from './shape'

export type Names = Pick<Lookup, 'name'>

const SIGNS = { '>=': '≥', '<=': '≤', '=': '=', '!=': '≠' } as const

/** The trait or field that a rule tests or adds up. Empty if there is none. */
export const subjectName = ({ traitId, fieldId }: RuleTerms, names: Names): string =>
  traitId !== null ? names.name('trait', traitId) : fieldId !== null ? names.name('field', fieldId) : ''

/** The position or department of a rule that holds in just one. */
export const placeName = ({ positionId, department }: RuleTerms, names: Names): string =>
  positionId === null ? department : names.name('position', positionId)

export function ruleSentence(rule: RuleTerms, names: Names): Message {
  const { kind, operator, value, people, scope, limit } = rule
  const subject = subjectName(rule, names)
  const where: Message = { code: `rule.where.${scope}`, params: { place: placeName(rule, names) } }
  const test: Message = {
    code: typeof value === 'number' ? 'rule.test.number' : 'rule.test.text',
    params: { subject, sign: SIGNS[operator], value: value ?? '' },
  }
  const params = {
    where,
    test,
    subject,
    scope,
    tested: String(value !== null),
    limit: limit ?? 0,
    people: someOf(people.map((id) => names.name('candidate', id))),
  }
  return { code: `rule.sentence.${kind}`, params }
}
