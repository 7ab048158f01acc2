import type { Trait } from '@main/domain/model'
import { typedNumber } from '@renderer/ui/numbers'
import { fold } from '@renderer/ui/sorting'

export interface TypedTrait {
  readonly name: string
  readonly level?: number
}

type Find = (name: string) => Pick<Trait, 'levelWords'> | undefined

const AFTER_COLON = /^(.+):\s*(-?\d[\d.,]*)$/
const AFTER_SPACE = /^(.*[^\s\d])\s+(\d(?:[.,]\d+)?)$/
/** Not one inside a number or brackets. */
const COMMA = /(?:(?<!\d),|,(?!\d))(?![^(]*\))/

const pieces = (text: string, separator: RegExp): string[] => text.split(separator).flatMap((one) => one.trim() || [])

function withLevel(item: string, pattern: RegExp): TypedTrait | undefined {
  const [, name, level] = pattern.exec(item) ?? []
  return name && level ? { name: name.trim(), level: typedNumber(level) } : undefined
}

/** `Excel: 3`, or `Excel: pivot tables` where that is what the manager calls a level of Excel. */
function literally(item: string, find: Find): TypedTrait {
  if (find(item)) return { name: item }
  const [, name = '', word = ''] = /^(.+?)\s*:\s*(.+)$/.exec(item) ?? []
  const level = find(name)?.levelWords.findIndex((own) => fold(own) === fold(word)) ?? -1
  return withLevel(item, AFTER_COLON) ?? (level < 0 ? { name: item } : { name, level })
}

/** Commas part traits, and a last digit is a level. A known name is never taken apart. */
function freely(item: string, find: Find): TypedTrait[] {
  const whole = literally(item, find)
  if (find(whole.name)) return [whole]
  const spaced = withLevel(item, AFTER_SPACE)
  if (spaced && find(spaced.name)) return [spaced]
  return pieces(item, COMMA).map(
    (piece) => (find(piece) ? undefined : withLevel(piece, AFTER_SPACE)) ?? literally(piece, find),
  )
}

/** What typed text may mean, the likeliest first. With two readings the user must choose: `Python 3` may be a name. */
export function readingsOf(text: string, find: Find): TypedTrait[][] {
  const items = pieces(text, /[;\t]/)
  const literal = items.map((item) => literally(item, find))
  const split = items.map((item) => freely(item, find))
  const free = split.flat()
  if (free.length === 0) return [literal]
  // `Unit 1; Unit 2` are two names.
  if (new Set(free.map(({ name }) => fold(name))).size < free.length && free.length === literal.length) return [literal]
  const allHaveLevels = (traits: TypedTrait[]): boolean =>
    traits.length > 1 && traits.every(({ level }) => level !== undefined)
  const isSure = (traits: TypedTrait[], at: number): boolean =>
    traits[0]?.name === literal[at]!.name || traits.every(({ name }) => find(name)) || allHaveLevels(traits)
  return allHaveLevels(free) || split.every(isSure) ? [free] : [free, literal]
}
