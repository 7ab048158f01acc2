import type { MessageKey, Translator } from '@locales'
import type { Candidate, Inputs } from '../model'
import { nameKey } from '../names/names'
import { peopleCalled, taggedName } from '../names/people'
import { namesIn, recordIn } from './names'
import type { RuleText } from './read-text'
import { placeName, subjectName } from './sentence'
import { namesPeople, type RuleTerms } from './shape'

// The four cells of a row of a Rules table, which `readRule` reads back.

/** The first of a word's spellings. */
export const ruleWord = ({ t }: Translator, code: MessageKey): string => t(code).split('|')[0]!

/** With a fourth decimal, 1.234 cannot be read as a thousand and more. */
const unmistakable = (value: number): string => String(value).replace(/^(-?[1-9]\d{0,2}\.\d{3})$/, '$10')

function personText(everyone: readonly Candidate[], person: Candidate): string {
  const isOnlyThem = (text: string): boolean => {
    const found = peopleCalled(everyone, text)
    return found.length === 1 && found[0] === person
  }
  const text = [person.name, person.externalId].find(isOnlyThem) ?? taggedName(person)
  return /^"|;/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

function whoText(rule: RuleTerms, inputs: Inputs, words: Translator): string {
  const { kind, traitId, operator, value, people } = rule
  const { candidates, traits, fields } = inputs
  if (namesPeople(kind)) return people.map((id) => personText(candidates, recordIn(candidates, id)!)).join('; ')
  const name = subjectName(rule, namesIn(inputs))
  if (value === null) return name
  const rivals = traitId ? fields.map((one) => one.name) : traits.flatMap((one) => [one.name, ...one.aliases])
  const isShared = rivals.some((other) => nameKey(other) === nameKey(name))
  const subject = isShared ? `${ruleWord(words, traitId ? 'rule.word.trait' : 'rule.word.field')}: ${name}` : name
  return `${subject} ${operator} ${typeof value === 'number' ? unmistakable(value) : value}`
}

export const whereText = (scope: RuleTerms['scope'], place: string, words: Translator): string =>
  ruleWord(words, `rule.word.${scope}`) + (place && `: ${place}`)

export const writeRule = (rule: RuleTerms, inputs: Inputs, words: Translator): RuleText & { limit: number | null } => ({
  rule: ruleWord(words, `rule.word.${rule.kind}`),
  who: whoText(rule, inputs, words),
  where: whereText(rule.scope, placeName(rule, namesIn(inputs)), words),
  limit: rule.limit,
})
