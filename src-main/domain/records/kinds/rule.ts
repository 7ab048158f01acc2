import { z } from 'zod'
import { RULE_KINDS, RULE_OPERATORS, RULE_SCOPES } from '../../constants'
import { ruleSentence } from '../../rules/sentence'
import { isWellFormed } from '../../rules/shape'
import { describe, idSchema, INTERNAL, listOf, optional, recordId, required, type Field, type Id } from '../description'
import type { RuleTerms } from '../../rules/shape'

/** The number of a record that the rule names, if it names one. The rule means nothing without it, so it goes too. */
const naming = (to: 'trait' | 'field' | 'position'): Field<Id | null> & { initial(): Id | null } =>
  optional(idSchema.nullable(), null, {
    ...INTERNAL,
    refers: { to, ids: (id) => (id === null ? [] : [id]), onDelete: 'cascade' },
  })

/** A team rule. `domain/rules/shape.ts` says which kind uses which fields. */
export const rule = describe(
  {
    id: recordId,
    kind: required(z.enum(RULE_KINDS), {
      privacy: 'none',
      // A rule is one sentence, so a change to any part of it is told once, here.
      changed: {
        say(_from, _to, { before, after, lookup }) {
          const [from, to] = [before, after].map((one) => ruleSentence(one as RuleTerms, lookup))
          if (JSON.stringify(from) === JSON.stringify(to)) return []
          return [{ code: 'changed.rule', params: { from: from!, to: to! } }]
        },
      },
    }),
    on: optional(z.boolean(), true, {
      privacy: 'none',
      changed: {
        say(from, on, { after, lookup }) {
          const params = { on: String(on), rule: ruleSentence(after as RuleTerms, lookup) }
          return from === on ? [] : [{ code: 'changed.ruleSwitched', params }]
        },
      },
    }),
    traitId: naming('trait'),
    fieldId: naming('field'),
    operator: optional(z.enum(RULE_OPERATORS), '>=', INTERNAL),
    value: optional(z.union([z.string().min(1), z.number()]).nullable(), null, { privacy: 'free-text', changed: null }),
    people: optional(listOf(idSchema), [], {
      ...INTERNAL,
      refers: {
        to: 'candidate',
        ids: (people) => people,
        onDelete: {
          without(people, gone) {
            const left = people.filter((id) => !gone.has(id))
            return left.length < 2 ? undefined : left
          },
        },
        renumbered: (people, numberOf) => people.map(numberOf),
      },
    }),
    scope: optional(z.enum(RULE_SCOPES), 'all', INTERNAL),
    positionId: naming('position'),
    department: optional(z.string(), '', { privacy: 'label', changed: null }),
    limit: optional(z.number().min(0).nullable(), null, INTERNAL),
  },
  {
    isConsistent: isWellFormed,
    planInput: {
      subject: () => '',
      addedOrRemoved: (one, how, lookup) => ({
        code: `changed.rule.${how}`,
        params: { rule: ruleSentence(one, lookup) },
      }),
    },
  },
)
