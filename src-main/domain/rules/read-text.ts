import { catalogue, LANGUAGES, type MessageKey } from '@locales'
import { RULE_KINDS, RULE_SCOPES } from '../constants'
import type { Id, Inputs } from '../model'
import { nameKey, someOf, tidyName } from '../names/names'
import { peopleCalled, taggedName } from '../names/people'
import { findPosition } from '../names/positions'
import { hasLimit, hasTest, namesPeople, type RuleKind, type RuleOperator, type RuleTerms } from './shape'
import { checkedRule, refuseRule, type GivenRule } from './validate'

// Reads the four cells of a row of a Rules table. Its words are taken in any of the app's languages.

export interface RuleText {
  readonly rule: string
  readonly who: string
  readonly where: string
  readonly limit: string | number | null
}

/** The headers of a Rules table. The first four are the parts of a rule. */
export const RULE_COLUMNS = ['rule', 'who', 'where', 'limit', 'on'] as const
export type RuleColumn = (typeof RULE_COLUMNS)[number]

/** Undefined for text that is no number. The caller knows the file's decimal mark. */
export type NumberReader = (text: string) => number | undefined

type Parts = Partial<RuleTerms>

const OPERATORS: Readonly<Record<string, RuleOperator>> = {
  '>=': '>=',
  '=>': '>=',
  '≥': '>=',
  '<=': '<=',
  '=<': '<=',
  '≤': '<=',
  '!=': '!=',
  '<>': '!=',
  '≠': '!=',
  '==': '=',
  '=': '=',
}
const SIGN = new RegExp([...Object.keys(OPERATORS), '<', '>'].join('|'), 'g')
const SUBJECT_KINDS = ['trait', 'field'] as const

const wordKey = (text: string): string => nameKey(text).replace(/[\s_-]/g, '')

const spellings = new Map<MessageKey, ReadonlySet<string>>()

function spellingsOf(code: MessageKey): ReadonlySet<string> {
  if (!spellings.has(code))
    spellings.set(code, new Set(LANGUAGES.flatMap((language) => catalogue(language)[code]!.split('|').map(wordKey))))
  return spellings.get(code)!
}

/** Which of `choices` a text spells. Each word's message lists its spellings, the one that is written first. */
function wordIn<Choice extends string>(
  text: string,
  choices: readonly Choice[],
  code: (choice: Choice) => MessageKey,
): Choice | undefined {
  const key = wordKey(text)
  return choices.find((choice) => spellingsOf(code(choice)).has(key))
}

export const ruleColumnIn = (text: string): RuleColumn | undefined =>
  wordIn(text, RULE_COLUMNS, (column) => `rule.column.${column}`)

export const ruleKindIn = (text: string): RuleKind | undefined =>
  wordIn(text, RULE_KINDS, (kind) => `rule.word.${kind}`)

/** `position: Buyer` as its two halves. */
function atColon(text: string): [before: string, after: string] {
  const at = text.indexOf(':')
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1).trim()]
}

/** A trait and a field may share a name, and are then told apart as `trait: Name` and `field: Name`. */
function subjectsCalled({ traits, fields }: Inputs, text: string): Parts[] {
  const called = (name: string, only?: string): Parts[] => {
    const is = (other: string): boolean => nameKey(other) === nameKey(name)
    const trait = only !== 'field' && traits.find((one) => is(one.name) || one.aliases.some(is))
    const field = only !== 'trait' && fields.find((one) => is(one.name))
    return [...(trait ? [{ traitId: trait.id }] : []), ...(field ? [{ fieldId: field.id }] : [])]
  }
  const [plain, [prefix, name]] = [called(text), atColon(text)]
  const only = wordIn(prefix, SUBJECT_KINDS, (kind) => `rule.word.${kind}`)
  return plain.length > 0 || !only ? plain : called(name, only)
}

/** Each way to cut a test at a sign, since a name or a value may hold one too. */
const cutsOf = (who: string): { name: string; sign: string; value: string }[] =>
  [...who.matchAll(SIGN)].map(({ 0: sign, index }) => ({
    name: who.slice(0, index).trim(),
    sign,
    value: who.slice(index + sign.length).trim(),
  }))

/** The name in a row that may be a field's. It needs no workspace, so an import can ask before reading people. */
export function subjectIn({ rule, who }: Pick<RuleText, 'rule' | 'who'>): string | undefined {
  const kind = ruleKindIn(rule)
  const text = kind === 'total' ? tidyName(who) : kind && hasTest(kind) && cutsOf(tidyName(who))[0]?.name
  if (!text) return undefined
  const [prefix, name] = atColon(text)
  const only = name && wordIn(prefix, SUBJECT_KINDS, (one) => `rule.word.${one}`)
  return only === 'trait' ? undefined : only ? name : text
}

function readTest(who: string, inputs: Inputs, readNumber: NumberReader): Parts {
  if (who === '' || wordIn(who, ['anyone'], () => 'rule.word.anyone')) return {}
  const cuts = cutsOf(who)
  const { name, sign, value } =
    cuts.find((cut) => subjectsCalled(inputs, cut.name).length > 0) ??
    cuts[0] ??
    refuseRule('who', 'error.rule.test', { text: who })
  const [subject, other] = subjectsCalled(inputs, name)
  if (!subject) refuseRule('who', 'error.rule.noSubject', { name })
  if (other) refuseRule('who', 'error.rule.whichSubject', { name })
  const operator = OPERATORS[sign] ?? refuseRule('who', 'error.rule.test', { text: who })
  const isText = inputs.fields.some(({ id, type }) => id === subject.fieldId && type === 'text')
  return { ...subject, operator, value: isText ? value : (readNumber(value) ?? value) }
}

function readTotal(who: string, inputs: Inputs): Parts {
  if (who === '') return {}
  const field = subjectsCalled(inputs, who).find(({ fieldId }) => fieldId)
  return field ?? refuseRule('who', 'error.rule.noField', { name: who })
}

/** A name that holds a semicolon is in double quotes. */
function readPeople(who: string, { candidates }: Inputs): Id[] {
  const listed = [...who.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*(?=;|$)|([^;]+))/g)]
  const names = listed.map(([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain!.trim())
  return names.filter(Boolean).map((name) => {
    const found = peopleCalled(candidates, name)
    if (found.length > 1) refuseRule('who', 'error.rule.namesakes', { name, people: someOf(found.map(taggedName)) })
    return found[0]?.id ?? refuseRule('who', 'error.rule.noPerson', { name })
  })
}

function readWhere(where: string, { positions }: Inputs): Parts {
  if (where === '') return {}
  const [word, name] = atColon(where)
  const scope = wordIn(word, RULE_SCOPES, (one) => `rule.word.${one}`)
  const isOnePlace = scope === 'position' || scope === 'department'
  if (!scope || isOnePlace !== (name !== '')) refuseRule('where', 'error.rule.where', { text: where })
  if (scope !== 'position') return { scope, department: name }
  const position = findPosition(positions, name, { field: 'where' })
  return { scope, positionId: position?.id ?? refuseRule('where', 'error.rule.noPosition', { name }) }
}

function readLimit(kind: RuleKind, limit: RuleText['limit'], readNumber: NumberReader): number | null {
  const text = tidyName(String(limit ?? ''))
  if (text === '') return null
  if (!hasLimit(kind)) refuseRule('limit', 'error.rule.noLimit', { text })
  if (typeof limit === 'number') return limit
  return readNumber(text) ?? refuseRule('limit', 'error.rule.limitNumber', { text })
}

/** A checked rule, or a refusal whose `field` is the cell to blame: `rule`, `who`, `where` or `limit`. */
export function readRule(text: RuleText, inputs: Inputs, readNumber: NumberReader, on = true): RuleTerms {
  const kind = ruleKindIn(text.rule) ?? refuseRule('rule', 'error.rule.kind', { text: tidyName(text.rule) })
  const who = tidyName(namesPeople(kind) ? text.who.replace(/[\r\n]+/g, ';') : text.who)
  const given: GivenRule = {
    ...(namesPeople(kind) && { people: readPeople(who, inputs) }),
    ...(hasTest(kind) && readTest(who, inputs, readNumber)),
    ...(kind === 'total' && readTotal(who, inputs)),
    ...readWhere(tidyName(text.where), inputs),
    limit: readLimit(kind, text.limit, readNumber),
    kind,
    on,
  }
  return checkedRule(given, inputs)
}
