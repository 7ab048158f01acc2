import type { Translator } from '@locales'
import type { Fact, Lookup } from '../records/description'
import { fieldsOf, type AnyRecord, type Kind } from '../records/records'

/** A record's personal fields, by name and not by internal number. */
export interface Disclosure {
  /** For the JSON export. */
  readonly data: Readonly<Record<string, unknown>>
  /** For the PDF. */
  readonly facts: readonly Fact[]
}

function inWords(value: unknown, words: Translator): string {
  if (typeof value === 'boolean') return words.t(value ? 'dossier.yes' : 'dossier.no')
  if (typeof value === 'number') return words.number(value)
  if (typeof value !== 'object' || value === null) return String(value ?? '')
  const items = Object.values(value).map((item) => inWords(item, words))
  return items.filter(Boolean).join(Array.isArray(value) ? '; ' : ': ')
}

export function disclose(kind: Kind, record: AnyRecord, lookup: Lookup, words: Translator): Disclosure {
  const data: Record<string, unknown> = {}
  const facts: Fact[] = []
  for (const [name, { privacy }] of fieldsOf(kind)) {
    if (typeof privacy === 'string') continue
    const value = privacy.exported ? privacy.exported(record[name], lookup) : record[name]
    data[privacy.key ?? name] = value
    facts.push(...(privacy.facts?.(record[name], lookup, words) ?? [[words.t(privacy.label), inWords(value, words)]]))
  }
  return { data, facts }
}
