import type { MessageKey, Params } from '@locales'
import { LIMITS, MAX_LEVEL, SCOPES_OF_RULE } from '../constants'
import type { Inputs } from '../model'
import { distinctName } from '../names/namesakes'
import { Refusal } from '../refusal'
import { recordIn } from './names'
import { departmentCalled } from './scope'
import { canHoldIn, countsPeople, hasLimit, hasTest, namesPeople, type RuleKind, type RuleTerms } from './shape'

/** A rule as it was typed or read, with any part missing or left over from another kind. */
export type GivenRule = Partial<RuleTerms> & { readonly kind: RuleKind; readonly on?: boolean }

/** A refusal's `field` is the part of the rule to put right. */
export type RulePart = 'rule' | 'who' | 'where' | 'limit'

export function refuseRule(field: RulePart, code: MessageKey, params: Params = {}): never {
  throw new Refusal(code, params, { field })
}

type Who = Pick<RuleTerms, 'traitId' | 'fieldId' | 'operator' | 'value' | 'people'>
const ANYONE: Who = { traitId: null, fieldId: null, operator: '>=', value: null, people: [] }

function checkedPeople({ people = [] }: GivenRule, { candidates }: Inputs): Who {
  if (people.some((id) => !recordIn(candidates, id))) refuseRule('who', 'error.gone')
  if (new Set(people).size < 2) refuseRule('who', 'error.rule.twoPeople')
  return { ...ANYONE, people: [...new Set(people)] }
}

function usableField({ fieldId = null }: GivenRule, { fields }: Inputs): Inputs['fields'][number] {
  const field = recordIn(fields, fieldId) ?? refuseRule('who', fieldId ? 'error.gone' : 'error.rule.needsField')
  if (field.protected) refuseRule('who', 'error.rule.protected', { field: field.name })
  return field
}

function checkedTotal(given: GivenRule, inputs: Inputs): Who {
  const { id, name, type } = usableField(given, inputs)
  if (type !== 'number') refuseRule('who', 'error.rule.totalOfText', { field: name })
  // A rule can always be switched off.
  const negative = given.on !== false && inputs.candidates.find(({ fields }) => Number(fields[id]) < 0)
  if (negative) {
    const params = { field: name, name: distinctName(inputs.candidates, negative), value: negative.fields[id]! }
    refuseRule('who', 'error.rule.negative', params)
  }
  return { ...ANYONE, fieldId: id }
}

function checkedTest(given: GivenRule, inputs: Inputs): Who {
  const { traitId = null, fieldId = null, operator = '>=', value = null } = given
  if (traitId === null && fieldId === null) return ANYONE
  if (traitId !== null) {
    const { name } = recordIn(inputs.traits, traitId) ?? refuseRule('who', 'error.gone')
    if (typeof value !== 'number' || value < 0 || value > MAX_LEVEL) refuseRule('who', 'error.rule.level', { name })
    return { ...ANYONE, traitId, operator, value }
  }
  const { name, type } = usableField(given, inputs)
  if (value === null || value === '') refuseRule('who', 'error.rule.needsValue', { name })
  if (type === 'number' && typeof value !== 'number') refuseRule('who', 'error.rule.valueNumber', { name, value })
  if (type === 'text' && (operator === '>=' || operator === '<=')) refuseRule('who', 'error.rule.textOrder', { name })
  if (String(value).length > LIMITS.nameLength) refuseRule('who', 'error.tooLong')
  return { ...ANYONE, fieldId, operator, value: type === 'text' ? String(value) : value }
}

function checkedWhere(given: GivenRule, { positions }: Inputs): Pick<RuleTerms, 'scope' | 'positionId' | 'department'> {
  const { kind, scope = SCOPES_OF_RULE[kind][0], positionId = null, department = '' } = given
  if (!canHoldIn(kind, scope)) refuseRule('where', 'error.rule.scope', { kind })
  const where = { scope, positionId: null, department: '' }
  if (scope === 'position')
    return {
      ...where,
      positionId: recordIn(positions, positionId)?.id ?? refuseRule('where', 'error.rule.needsPosition'),
    }
  if (scope !== 'department') return where
  const known = departmentCalled(positions, department)
  return { ...where, department: known ?? refuseRule('where', 'error.rule.noDepartment', { name: department }) }
}

function checkedLimit({ kind, limit = null }: GivenRule): number | null {
  if (!hasLimit(kind)) return null
  const isCount = Number.isInteger(limit) && limit! <= LIMITS.seats
  if (limit === null || limit < 0 || (countsPeople(kind) && !isCount))
    refuseRule('limit', countsPeople(kind) ? 'error.rule.count' : 'error.rule.amount')
  return Math.abs(limit)
}

/** The rule as it is stored, or a refusal that says which part is wrong. */
export function checkedRule(given: GivenRule, inputs: Inputs): RuleTerms {
  const { kind } = given
  const checkedWho = hasTest(kind) ? checkedTest : namesPeople(kind) ? checkedPeople : checkedTotal
  return { kind, ...checkedWho(given, inputs), ...checkedWhere(given, inputs), limit: checkedLimit(given) }
}
