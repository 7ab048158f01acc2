import { nameKey } from '../../../domain/names/names'
import { FIELD_ROLES } from '../choices'
import { anyWord, headerKey, whole } from '../../words/lists'

/** The facts that a personnel file holds besides traits, each with its sort. `fact.TOPIC` lists its headers. */
export const FACTS = {
  contact: 'personal',
  address: 'personal',
  birth: 'personal',
  gender: 'personal',
  private: 'personal',
  date: 'date',
  department: 'work',
  location: 'work',
  grade: 'work',
  pay: 'work',
  fte: 'work',
  experience: 'work',
  education: 'work',
  job: 'work',
  wishes: 'work',
  bookkeeping: 'bookkeeping',
} as const

export type Topic = keyof typeof FACTS

/** The facts that become fields unasked. `job` is not one: it holds verdicts, and the names of managers. */
export const KEPT_TOPICS: readonly (Topic | undefined)[] = [
  'department',
  'location',
  'grade',
  'pay',
  'fte',
  'experience',
  'education',
]

const PATTERNS = (Object.keys(FACTS) as Topic[]).map((topic) => [topic, whole(anyWord(`fact.${topic}`))] as const)
const DOUBTFUL = (['experience', 'education'] as const).map(
  (topic) => [topic, whole(anyWord(`clue.${topic}`))] as const,
)

/** The fact that a header names. It is given as `headerKey` spells it. */
export const topicOfKey = (key: string): Topic | undefined => PATTERNS.find(([, pattern]) => pattern.test(key))?.[0]

/** `Experience` is a number of years in a personnel file, but a rated criterion on an interview's scorecard. */
export function doubtfulTopicOf(header: string): Topic | undefined {
  const key = headerKey(header.slice(0, 80))
  return DOUBTFUL.find(([, pattern]) => pattern.test(key))?.[0]
}

const PREFIXES = FIELD_ROLES.map((role) => [role, whole(anyWord(`prefix.${role}`))] as const)

/** `Field: Shoe size`, `Protected field: Gender`: a header that says outright what its column is. */
export function markedField(header: string): { role: (typeof FIELD_ROLES)[number]; name: string } | undefined {
  const [, prefix, name] = /^([^:]{1,40}): (.+)$/.exec(header) ?? []
  const role = prefix && PREFIXES.find(([, pattern]) => pattern.test(nameKey(prefix)))?.[0]
  return role ? { role, name: name! } : undefined
}
