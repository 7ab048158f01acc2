import type { RuleRow } from '@main/app/rules/rows'
import { SCOPES_OF_RULE } from '@main/domain/constants'
import type { RuleKind, RuleTerms } from '@main/domain/rules/shape'
import type { Input, Result } from '@renderer/api/client'
import { words } from '@renderer/api/words'

/** A rule as it is being filled in. A limit or a value stays text until the app has read it. */
export interface RuleForm extends Omit<RuleTerms, 'limit' | 'people'>, Pick<RuleRow, 'namedPeople'> {
  readonly limit: string | number | null
}

export type RuleChoices = Result<'rules.choices'>

export const formOf = (rule: RuleRow): RuleForm => {
  const { kind, traitId, fieldId, operator, value, namedPeople, scope, positionId, department, limit } = rule
  return { kind, traitId, fieldId, operator, value, namedPeople, scope, positionId, department, limit }
}

export const inputOf = ({ namedPeople, ...form }: RuleForm): Input<'rules.add'> => ({
  ...form,
  people: namedPeople.map(({ id }) => id),
})

export function blankForm(kind: RuleKind, { fields, departments }: RuleChoices): RuleForm {
  const isCount = kind === 'atLeast' || kind === 'atMost'
  const eachTeam = departments.length > 0 ? 'eachDepartment' : 'eachPosition'
  return {
    kind,
    traitId: null,
    fieldId: (kind === 'total' && fields.find(({ type }) => type === 'number')?.id) || null,
    operator: '>=',
    value: null,
    namedPeople: [],
    scope: isCount ? eachTeam : SCOPES_OF_RULE[kind][0],
    positionId: null,
    department: '',
    limit: isCount ? 1 : null,
  }
}

export const blankText = (value: string | number | null): string =>
  typeof value === 'number' ? value.toLocaleString(words.language, { maximumFractionDigits: 20 }) : (value ?? '')
