import type { Message } from '@locales'
import type { Field, Inputs, Position, Rule } from '../model'
import { Refusal } from '../refusal'
import { recordIn, sentenceOf } from './names'
import { covers, departmentCalled } from './scope'

// How rules follow edits to what they name. Deletes are cascaded by the record's description.

/** Undefined if the rule cannot be said of the field's new type. */
function withFieldType(rule: Rule, { type }: Field): Rule | undefined {
  const { kind, operator, value } = rule
  if (type === 'text') {
    if (kind === 'total' || operator === '>=' || operator === '<=') return undefined
    return typeof value === 'number' ? { ...rule, value: String(value) } : rule
  }
  if (typeof value !== 'string') return rule
  return /^-?\d{1,15}(\.\d+)?$/.test(value) ? { ...rule, value: Number(value) } : undefined
}

/** A rule follows its department to a new name. One that would then cover other positions too is switched off. */
function withDepartment(rule: Rule, positions: readonly Position[], formerly: readonly Position[]): Rule | undefined {
  const spelled = departmentCalled(positions, rule.department)
  if (spelled !== undefined) return spelled === rule.department ? rule : { ...rule, department: spelled }
  const own = formerly.flatMap((one) => (covers(rule, one) && recordIn(positions, one.id)) || [])
  const department = own.find((one) => one.department !== '')?.department
  if (department === undefined) return undefined
  const moved = { ...rule, department }
  const isRenamed = positions.every((one) => covers(moved, one) === own.includes(one))
  return isRenamed ? moved : { ...moved, on: false }
}

/** The rule after an edit: itself, a changed copy, or undefined if it has lost its meaning. */
export function followEdit(rule: Rule, { fields, positions }: Inputs, formerly: readonly Position[]): Rule | undefined {
  const field = recordIn(fields, rule.fieldId)
  if (field?.protected) throw new Refusal('error.rule.usesField', { field: field.name }, { field: 'protected' })
  const typed = field ? withFieldType(rule, field) : rule
  return typed?.scope === 'department' ? withDepartment(typed, positions, formerly) : typed
}

/** What became of the rules in an edit that was about something else. */
export const ruleNotes = (before: Inputs, after: Inputs): Message[] =>
  before.rules.flatMap((old): Message | Message[] => {
    const rule = recordIn(after.rules, old.id)
    if (rule === old) return []
    if (!rule) return { code: 'rule.note.removed', params: { rule: sentenceOf(old, before) } }
    const code = old.on && !rule.on ? 'rule.note.switchedOff' : 'rule.note.changed'
    return { code, params: { rule: sentenceOf(rule, after) } }
  })
