import { SCOPES_OF_RULE, type RULE_KINDS, type RULE_OPERATORS, type RULE_SCOPES } from '../constants'
import type { Id } from '../records/description'

export type RuleKind = (typeof RULE_KINDS)[number]
export type RuleOperator = (typeof RULE_OPERATORS)[number]
export type RuleScope = (typeof RULE_SCOPES)[number]

/** What a rule says. The parts that its kind and scope do not use are null or empty. */
export interface RuleTerms {
  readonly kind: RuleKind
  /** A test is a trait or a field, an operator and a value. With neither, anyone passes. A total has only the field. */
  readonly traitId: Id | null
  readonly fieldId: Id | null
  readonly operator: RuleOperator
  readonly value: string | number | null
  /** For `apart` and `together`: two or more. */
  readonly people: readonly Id[]
  readonly scope: RuleScope
  readonly positionId: Id | null
  readonly department: string
  /** People for `atLeast` and `atMost`, an amount for `total`. */
  readonly limit: number | null
}

export const namesPeople = (kind: RuleKind): boolean => kind === 'apart' || kind === 'together'
export const countsPeople = (kind: RuleKind): boolean => kind === 'atLeast' || kind === 'atMost'
export const hasLimit = (kind: RuleKind): boolean => countsPeople(kind) || kind === 'total'
export const hasTest = (kind: RuleKind): boolean => countsPeople(kind) || kind === 'only'
export const canHoldIn = (kind: RuleKind, scope: RuleScope): boolean =>
  SCOPES_OF_RULE[kind].some((one) => one === scope)

export function isWellFormed(rule: RuleTerms): boolean {
  const { kind, traitId, fieldId, value, people, scope, positionId, department, limit } = rule
  const subjects = Number(traitId !== null) + Number(fieldId !== null)
  const isWhoSound = hasTest(kind)
    ? subjects === Number(value !== null)
    : value === null && traitId === null && (fieldId !== null) === (kind === 'total')
  return (
    isWhoSound &&
    (namesPeople(kind) ? people.length >= 2 && new Set(people).size === people.length : people.length === 0) &&
    canHoldIn(kind, scope) &&
    (positionId !== null) === (scope === 'position') &&
    (department !== '') === (scope === 'department') &&
    (countsPeople(kind) ? Number.isSafeInteger(limit) : (limit !== null) === hasLimit(kind))
  )
}
