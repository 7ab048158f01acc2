import { anyWord } from '../../words/lists'
import { headerKindOf } from './headers'

const TO = `(?:[-–—]|${anyWord('scale.to')})`
const SCALE_HINT = new RegExp(
  `\\s?[([]\\s?[01]\\s?(?:${TO}|=[^\\d()]{1,40})\\s?(?<top>\\d{1,3})\\s?(?:=[^\\d()]{1,40})?[)\\]]$`,
  'u',
)
const BEFORE = new RegExp(`^(?:\\d{1,2}[.)] )?${anyWord('form.before')}:? (?=\\S)`, 'iu')
const AFTER = new RegExp(`[ _:–-]+\\(?${anyWord('form.after')}\\)?$`, 'iu')
const WHO_RATES = new RegExp(` (?:\\(${anyWord('clue.whoRates')}\\)|[-–—] ${anyWord('clue.whoRates')})$`, 'iu')

/**
 * A grid's header without a form's wording (`Rate yourself [Excel]`, `How would you rate your Excel skills?`), a scale
 * (`Excel (1-5)`) or a rater (`Excel (self)`). `Excel level` loses its last word only if Excel is a known trait.
 */
export function traitNameIn(header: string, isTrait: (name: string) => boolean = () => false): string {
  if (header.length > 1000) return header
  const name = header.replace(SCALE_HINT, '').trim()
  const [, question, item] = /^(.*)\[([^[\]]+)\]$/.exec(name) ?? []
  if (item && (!question || /\S \S.* $/.test(question) || headerKindOf(question))) return item.trim() || header
  if (isTrait(name)) return name
  const asked = BEFORE.test(name)
  const subject = (asked ? name.replace(BEFORE, '').replace(/ ?[?:.]$/, '') : name).replace(WHO_RATES, '')
  const bare = subject.replace(AFTER, '')
  return (!isTrait(subject) && (asked || isTrait(bare)) ? bare : subject) || header
}

export const scaleHintIn = (header: string): number | undefined =>
  Number(SCALE_HINT.exec(header)?.groups?.top) || undefined
