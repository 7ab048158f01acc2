import type { Candidate, Inputs, Rule } from '../model'
import { nameKey } from '../names/names'
import type { RuleTerms } from './shape'

// What a rule makes of one person.

export type Facts = Pick<Candidate, 'levels' | 'fields'>

/** A trait that is not rated is at level 0. Someone with no value for a field fails any test of it. */
export function passes({ traitId, fieldId, operator, value }: RuleTerms, { levels, fields }: Facts): boolean {
  if (value === null) return true
  const held = traitId === null ? fields[fieldId!] : (levels[traitId] ?? 0)
  if (held === undefined) return false
  if (operator === '>=') return held >= value
  if (operator === '<=') return held <= value
  const same = held === value || (typeof held === 'string' && nameKey(held) === nameKey(String(value)))
  return same === (operator === '=')
}

/** What a person adds to a total. Undefined if they have no value, or a negative one, which no ceiling could bound. */
export function amountOf({ fieldId }: RuleTerms, { fields }: Pick<Facts, 'fields'>): number | undefined {
  const held = fields[fieldId!]
  return typeof held === 'number' && held >= 0 ? held : undefined
}

/** The rules that bear on several appointments at once, which the Hungarian method cannot take into account. */
export const constraintsIn = (rules: readonly Rule[]): Rule[] => rules.filter(({ on, kind }) => on && kind !== 'only')

export const hasConstraints = ({ rules }: Inputs): boolean => constraintsIn(rules).length > 0
