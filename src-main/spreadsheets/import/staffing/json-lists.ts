import { headerKindOf } from '../detect/headers'
import { quoted } from './lists'

const isPlain = (value: unknown): value is string | number | boolean => /string|number|boolean/.test(typeof value)

const itemOf = (name: string, level?: unknown): string =>
  level === undefined
    ? quoted(name)
    : `${quoted(name)}: ${level === null ? '?' : isPlain(level) ? level : JSON.stringify(level)}`

/** The value under the first key that is one of these headers. */
const valueUnder = (entry: object, ...headers: string[]): unknown =>
  Object.entries(entry).find(([key]) => headers.includes(headerKindOf(key)!))?.[1]

function itemsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(itemsOf)
  if (isPlain(value))
    return value === '' ? [] : [String(value)].map((text) => (text.includes(':') ? text : quoted(text)))
  if (!value) return []
  const name = valueUnder(value, 'trait', 'name', 'team')
  if (typeof name === 'string') return [itemOf(name, valueUnder(value, 'level', 'score'))]
  return Object.entries(value).flatMap(([key, level]: [string, unknown]) => {
    if (Array.isArray(level)) return itemsOf(level)
    return itemOf(key, (level && typeof level === 'object' && valueUnder(level, 'level', 'score')) || level)
  })
}

export const looksLikeJson = (text: string): boolean => /^(\[\s*["'{\]]|\{\s*["'}])/.test(text)

/**
 * The items of a list that a program wrote: `["Excel"]`, `{"Excel": 4}` or `[{"skill": "Excel", "level": 4}]`, also in
 * Python's single quotes. Undefined if it is broken.
 */
export function jsonItems(text: string): string[] | undefined {
  const json = text.replace(
    /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|\b(True|False|None)\b/g,
    (all, single?: string, word?: string) =>
      word
        ? word === 'None'
          ? 'null'
          : word.toLowerCase()
        : single === undefined
          ? all
          : JSON.stringify(single.replaceAll("\\'", "'")),
  )
  try {
    return itemsOf(JSON.parse(json))
  } catch {
    return undefined
  }
}
