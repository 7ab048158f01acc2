import { isDeepStrictEqual } from 'node:util'
import type { Id, Inputs, Rule } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { Refusal } from '../../domain/refusal'
import { recordIn } from '../../domain/rules/names'
import { readRule, RULE_COLUMNS } from '../../domain/rules/read-text'
import { isExportId, withExportIds } from '../../spreadsheets/export/export-id'
import type { RuleRecord } from '../../spreadsheets/import/rules/read-rules'
import type { FoundTable } from '../../spreadsheets/import/sources'
import type { Draft } from '../../storage/records/draft'

type NewRule = Omit<Rule, 'id'>

function ruleOf({ text, on, readNumber, place }: RuleRecord, inputs: Inputs): NewRule {
  try {
    return { ...readRule(text, inputs, readNumber, on), on }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const { code, params, field } = error.fault
    throw new Refusal(code, params, { place: place(RULE_COLUMNS.find((column) => column === field)) })
  }
}

/** The rules that the tables hold, checked against these inputs. Undefined if no table is one of rules. */
export function rulesIn(tables: readonly FoundTable[], inputs: Inputs): NewRule[] | undefined {
  if (!tables.some(({ rules }) => rules)) return undefined
  const records = tables.flatMap(({ rules }) => rules?.records ?? [])
  const isExported = records.some(({ text }) => text.who.split('; ').some(isExportId))
  const known = isExported ? withExportIds(inputs) : inputs
  return records.map((record) => ruleOf(record, known))
}

/** A Rules table replaces the workspace's rules. One that says the same stays, so importing again changes nothing. */
export function applyRules(draft: Draft, tables: readonly FoundTable[]): Set<Id> {
  const rules = rulesIn(tables, draft.inputs)
  if (!rules) return new Set()
  const old = new Set(draft.all('rule'))
  const ids = rules.map((rule) => {
    const same = [...old].find((one) => isDeepStrictEqual(one, { ...rule, id: one.id }))
    if (!same) return draft.add('rule', rule).id
    old.delete(same)
    return same.id
  })
  for (const { id } of old) draft.remove('rule', id)
  return new Set(ids)
}

/** Refuses a person's row that brings a negative amount to a field which a rule adds up. */
export function checkAmounts({ rules, fields }: Inputs, tables: readonly FoundTable[]): void {
  const totals = rules.filter(({ kind, on }) => on && kind === 'total')
  if (totals.length === 0) return
  const summed = new Set(totals.map(({ fieldId }) => nameKey(recordIn(fields, fieldId)!.name)))
  for (const person of tables.flatMap(({ reading }) => reading?.records.candidates ?? [])) {
    const negative = person.fields?.find(([{ name }, value]) => Number(value) < 0 && summed.has(nameKey(name)))
    if (!negative) continue
    const params = { field: negative[0].name, name: person.name || person.externalId, value: Number(negative[1]) }
    throw new Refusal('error.rule.negative', params, { place: person.place })
  }
}
