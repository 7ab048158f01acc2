import { IntlMessageFormat } from 'intl-messageformat'
import type { MessageKey } from './keys'
import { conventionsOf, FALLBACK_LANGUAGE, ownMessages, type Language } from './languages'

export type { MessageKey }
export { conventionsOf, LANGUAGES, languageName, languageOf, type Language } from './languages'
/** A value may be a message itself, as when a sentence quotes a rule. */
export interface Params {
  readonly [name: string]: string | number | Message
}

/** Words that are not in any language yet: the core returns these, and whoever shows them translates. */
export interface Message {
  readonly code: MessageKey
  readonly params?: Params
}

export interface Translator {
  readonly language: Language
  t(code: MessageKey, params?: Params): string
  say(message: Message): string
  number(value: number, digits?: number): string
  /** A level, which may be a mean, to at most two decimals. */
  level(value: number): string
  /** A fraction as a percentage. */
  percent(fraction: number, digits?: number): string
  /** A fit, held in ten-thousandths, as a percentage. */
  fit(fit: number, digits?: number): string
  /** A fit or a sum of fits, held in ten-thousandths, in points. */
  points(fit: number, signed?: boolean): string
  list(items: readonly string[]): string
  date(iso: string, withTime?: boolean): string
}

/** Every message by key, in English where the language has none. */
export const catalogue = (language: Language): Record<string, string> => ({
  ...ownMessages(FALLBACK_LANGUAGE),
  ...ownMessages(language),
})

function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>()
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!
}

export function translator(language: Language): Translator {
  const { locale } = conventionsOf(language)
  const messagesIn = memoize(ownMessages)
  const format = memoize((code: MessageKey) => {
    // A message that falls back to English needs English plural rules too.
    const source = code in messagesIn(language) ? language : FALLBACK_LANGUAGE
    const rules = source === language ? locale : conventionsOf(source).locale
    return new IntlMessageFormat(messagesIn(source)[code] ?? code, rules, undefined, { ignoreTag: true })
  })
  const fixed = (options: Intl.NumberFormatOptions): ((digits: number) => Intl.NumberFormat) =>
    memoize(
      (digits) =>
        new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: digits, maximumFractionDigits: digits }),
    )
  const [decimal, percentage] = [fixed({}), fixed({ style: 'percent' })]
  const signedDecimal = fixed({ signDisplay: 'exceptZero' })
  const free = new Intl.NumberFormat(locale, { maximumSignificantDigits: 15 })
  const inWords = (value: Params[string]): string | number =>
    typeof value === 'object' && value ? t(value.code, value.params) : value
  const t: Translator['t'] = (code, params) => {
    const values = params && Object.fromEntries(Object.entries(params).map(([name, value]) => [name, inWords(value)]))
    return String(format(code).format(values))
  }
  const minus = (text: string): string => text.replace('-', '−')

  return {
    language,
    t,
    say: ({ code, params }) => t(code, params),
    number: (value, digits) => minus((digits === undefined ? free : decimal(digits)).format(value)),
    level: (value) => free.format(Number(value.toFixed(2))),
    percent: (fraction, digits = 1) => percentage(digits).format(fraction),
    fit: (fit, digits = 2) => percentage(digits).format(fit / 10_000),
    points: (fit, signed = false) => minus((signed ? signedDecimal : decimal)(2).format(fit / 100)),
    list: (items) => new Intl.ListFormat(locale).format(items),
    date: (iso, withTime = false) =>
      new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeStyle: withTime ? 'short' : undefined }).format(
        new Date(iso),
      ),
  }
}

interface Placed extends Message {
  readonly place?: { readonly file: string; readonly sheet?: string; readonly row?: number; readonly column?: string }
}

/** A message led by its place in a file, if it has one. */
export function describeFault(words: Translator, { place, ...message }: Placed): string {
  if (!place) return words.say(message)
  const { file, sheet, row, column } = place
  const parts = [file]
  if (sheet) parts.push(words.t('place.sheet', { sheet }))
  if (row) parts.push(words.t('place.row', { row: String(row) }))
  if (column) parts.push(row ? words.t('place.cell', { cell: `${column}${row}` }) : words.t('place.column', { column }))
  return `${parts.join(', ')}: ${words.say(message)}`
}
