import { MAX_LEVEL } from '../../../domain/model'
import { nameKey } from '../../../domain/names/names'
import type { Cell, Row } from '../../grid/cells'
import { isPercent, parseNumber } from '../../grid/numbers'

/** What a cell of a grid says. A `number` is on the table's scale; a `level` is on ours, and null is "not rated". */
export type Mark =
  | { readonly is: 'number'; readonly value: number; readonly percent: boolean }
  | { readonly is: 'level'; readonly level: number | null }
  | { readonly is: 'unknown' }

const YES = 'x|х|✓|✔|☑|✅|√|v|+|y|yes|true|да|д|истина|есть|trained|certified|qualified|обучен'
const NO = '✗|✘|❌|☐|n|no|false|нет|н|ложь|none|no experience|not trained|untrained|не обучен|отсутствует|не владеет'
const WORDS: readonly (readonly [number | null, string])[] = [
  [null, '-|–|—|?|n/a|na|n.a.|not rated|unrated|unknown|н/д|нет данных|не оценено|без оценки'],
  [0, NO],
  [
    1,
    'beginner|novice|awareness|low|poor|weak|a1|very low|очень низкий|новичок|начальный|начинающий|низкий|слабо|плохо',
  ],
  [
    2,
    'basic|elementary|fair|limited|pre-intermediate|pre intermediate|a2|базовый|элементарный|ниже среднего|удовлетворительно',
  ],
  [3, 'intermediate|competent|medium|moderate|average|b1|средний|средне|уверенный'],
  [
    4,
    'advanced|proficient|good|strong|high|upper intermediate|upper-intermediate|very good|b2|продвинутый|выше среднего|хорошо|хороший|высокий',
  ],
  [
    5,
    'expert|master|excellent|outstanding|very high|fluent|native|c1|c2|эксперт|экспертный|отлично|отличный|очень высокий|свободно|свободный|родной',
  ],
  [MAX_LEVEL, YES],
]
const LEVELS = new Map(WORDS.flatMap(([level, words]) => words.split('|').map((word) => [word, level] as const)))
const [YES_WORDS, NO_WORDS] = [new Set(YES.split('|')), new Set(NO.split('|'))]

/** The same for every spelling of one mark. */
export const markKey = (cell: Cell): string =>
  nameKey(String(cell))
    .replaceAll('\ufe0f', '')
    .replace(/^[х×]$/, 'x')

export function markOf(cell: Cell): Mark {
  if (typeof cell === 'string' && cell.length > 80) return { is: 'unknown' }
  const key = markKey(cell)
  // No level runs to thousands, so a comma or a point is a decimal mark.
  const value = parseNumber(typeof cell === 'number' ? cell : key, key.includes(',') ? ',' : '.')
  if (value !== undefined) return { is: 'number', value, percent: isPercent(key) }
  if (key === '' || LEVELS.has(key)) return { is: 'level', level: LEVELS.get(key) ?? null }
  // Typed on a Russian keyboard, the language levels start with Cyrillic look-alikes.
  if (/^[авс][12]$/.test(key)) return markOf('abc'['авс'.indexOf(key[0]!)] + key[1]!)
  if (/^[★⭐]{1,5}☆*$/u.test(key)) return { is: 'level', level: key.replaceAll('☆', '').length }
  const share = /^(\d+(?:[.,]\d+)?) ?(?:\/|of|out of|из) ?(5|10|100)$/.exec(key)
  const part = share ? (MAX_LEVEL * parseNumber(share[1]!, ',')!) / Number(share[2]) : Infinity
  if (part <= MAX_LEVEL) return { is: 'level', level: part }
  const labelled =
    /^(\d{1,2}) ?[-–—:=.(] ?\p{L}/u.exec(key) ??
    /^[\p{L} ]+\((\d)\)$/u.exec(key) ??
    /^(?:level|l|уровень) ?(\d)$/.exec(key)
  // A spreadsheet turns 3-4 into 3-Apr, which is no level.
  if (labelled && !/^\d+-(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b/.test(key))
    return { is: 'number', value: Number(labelled[1]), percent: false }
  return { is: 'unknown' }
}

/** Whether a cell could be a rating: a known mark, a symbol that a legend might explain, or a formula's error. */
export const looksRated = (cell: Cell): boolean =>
  typeof cell === 'number' || [...cell.slice(0, 8)].length <= 1 || /^[#=]/.test(cell) || markOf(cell).is !== 'unknown'

export function yesOrNo(cell: Cell): boolean | undefined {
  const key = markKey(cell)
  if (YES_WORDS.has(key) || /^(1([.,]0+)?|must|must have|required|available|обязательно|доступен|доступна)$/.test(key))
    return true
  return NO_WORDS.has(key) ||
    /^(0([.,]0+)?|[-–—]|optional|nice to have|unavailable|not available|желательно|недоступен|недоступна)$/.test(key)
    ? false
    : undefined
}

/** The marks that these rows explain, as `x = trained, o = none` or in two cells side by side. */
export function legendIn(rows: readonly Row[]): Map<string, number | null> {
  const legend = new Map<string, number | null>()
  for (const row of rows) {
    const cells = row.filter((cell) => cell !== '').slice(0, 20)
    const written = cells.flatMap((cell) => [
      ...String(cell)
        .slice(0, 500)
        .matchAll(/(?:^|[\s,;(])([^\s\d,;]{1,2}) ?(?:=|[-–—:] ) ?([^,;)]+)/gu),
    ])
    const pairs = [...written.map((match) => match.slice(1)), ...(cells.length === 2 ? [cells] : [])]
    for (const [mark, meaning] of pairs as Cell[][]) {
      const meant = markOf(meaning!)
      if (String(mark).length > 2 || markOf(mark!).is === 'number') continue
      if (meant.is === 'level') legend.set(markKey(mark!), meant.level)
      else if (meant.is === 'number' && meant.value >= 0 && meant.value <= MAX_LEVEL)
        legend.set(markKey(mark!), meant.value)
    }
  }
  return legend
}
