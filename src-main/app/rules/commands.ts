import type { Language } from '@locales'
import { z } from 'zod'
import { RULE_KINDS, RULE_OPERATORS, RULE_SCOPES } from '../../domain/constants'
import { compareNames, nameKey } from '../../domain/names/names'
import { positionLabel } from '../../domain/names/positions'
import type { RuleTerms } from '../../domain/rules/shape'
import { checkedRule, refuseRule, type GivenRule } from '../../domain/rules/validate'
import type { Draft } from '../../storage/records/draft'
import { edit, query } from '../core/command'
import { id, ids, nothing, shortText } from '../core/schemas'
import { asFieldValue } from '../fields/values'
import { ruleRow } from './rows'

/** Text is read as a number wherever one is needed. */
const typed = z.union([z.number(), shortText]).nullable()

/** Parts that the kind or the scope does not use are ignored, so a form may send all that it holds. */
const parts = z
  .object({
    kind: z.enum(RULE_KINDS),
    on: z.boolean(),
    traitId: id.nullable(),
    fieldId: id.nullable(),
    operator: z.enum(RULE_OPERATORS),
    value: typed,
    people: z.array(id).readonly(),
    scope: z.enum(RULE_SCOPES),
    positionId: id.nullable(),
    department: shortText,
    limit: typed,
  })
  .partial()

type Typed = Omit<GivenRule, 'limit'> & { readonly limit?: string | number | null }

function termsOf(draft: Draft, { value = null, limit = null, ...given }: Typed, language: Language): RuleTerms {
  const type = (!given.traitId && draft.find('field', given.fieldId ?? 0)?.type) || 'number'
  const amount = asFieldValue('number', limit, language)
  if (amount === undefined) refuseRule('limit', 'error.rule.limitNumber', { text: limit! })
  const read = { value: asFieldValue(type, value, language) ?? value, limit: amount as number | null }
  return checkedRule({ ...given, ...read }, draft.inputs)
}

// A refusal's `field` is `who`, `where` or `limit`. Undo labels name nobody, so erasure need not look into them.
export const ruleCommands = {
  /** With `costs`, what each rule costs is worked out in the background, and the revision rises as each is known. */
  'rules.list': query(z.object({ costs: z.boolean().default(false) }), ({ plan }, { costs }, session) =>
    // The last question is answered first.
    plan.matrix.inputs.rules
      .toReversed()
      .map((rule) => ruleRow(session, rule, costs))
      .reverse(),
  ),

  /** What a rule's blanks can hold. */
  'rules.choices': query(nothing, ({ plan }) => {
    const { traits, fields, positions } = plan.matrix.inputs
    const byName = (a: { name: string }, b: { name: string }): number => compareNames(a.name, b.name)
    const departments = Map.groupBy(
      positions.flatMap(({ department }) => department || []),
      nameKey,
    )
    return {
      traits: traits.map(({ id, name }) => ({ id, name })).sort(byName),
      fields: fields.filter((field) => !field.protected).map(({ id, name, type }) => ({ id, name, type })),
      positions: positions.map((one) => ({ id: one.id, name: positionLabel(positions, one) })).sort(byName),
      departments: [...departments.values()].map((spellings) => spellings[0]!).sort(compareNames),
    }
  }),

  'rules.add': edit(parts.required({ kind: true }), (draft, given, { language }) => ({
    code: 'did.rule.add',
    result: draft.add('rule', { ...termsOf(draft, given, language), on: given.on ?? true }).id,
  })),

  'rules.update': edit(parts.extend({ id }), (draft, patch, { language }) => {
    const old = draft.get('rule', patch.id)
    const given = { ...old, ...(patch.fieldId && !patch.traitId && { traitId: null }), ...patch }
    const { on } = draft.update('rule', old.id, { ...termsOf(draft, given, language), on: given.on })
    return { code: on === old.on ? 'did.rule.change' : on ? 'did.rule.on' : 'did.rule.off' }
  }),

  'rules.delete': edit(z.object({ ids }), (draft, given) => {
    const gone = [...new Set(given.ids)].map((ruleId) => draft.get('rule', ruleId))
    for (const rule of gone) draft.remove('rule', rule.id)
    return { code: 'did.rule.delete', params: { count: gone.length } }
  }),
}
