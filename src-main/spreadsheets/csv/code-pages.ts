import iconv from 'iconv-lite'

// A text file does not name its code page, so each is tried, and the one whose words look most like words is taken.

const CYRILLIC_PAGES = ['windows-1251', 'cp866', 'koi8-r']
/** In a tie, the earlier and commoner one wins. */
const LATIN_PAGES = ['windows-1252', 'windows-1250', 'macintosh', 'iso-8859-2', 'cp852']
const WORDS_JUDGED = 3000

/** The letters that each language adds to a–z. */
const ALPHABETS = Object.values({
  french: 'àâæçéèêëîïôœùûüÿ',
  german: 'äöüßé',
  spanish: 'áéíñóúü',
  portuguese: 'áàâãçéêíóôõúü',
  italianAndCatalan: 'àçèéìíïòóùúü',
  nordic: 'åäæéöøü',
  icelandic: 'áæðéíóöúýþ',
  estonian: 'äõöüšž',
  polish: 'ąćęłńóśźż',
  czech: 'áčďéěíňóřšťúůýžöü',
  slovak: 'áäčďéíĺľňóôŕšťúýž',
  hungarian: 'áéíóöőúüű',
  croatian: 'čćđšž',
  romanian: 'ăâîşţ',
})

interface Oddity {
  readonly name: string
  /** A word in the wrong code page. */
  readonly example: string
  readonly pattern: RegExp
}

/** What a word of a European language does not do. */
export const ODDITIES: readonly Oddity[] = [
  { name: 'a sign beside a letter', example: 'Pawe³', pattern: /\p{L}[^\p{L}’®™°²…“”»–—´]|[^\p{L}’‘„“«¿¡–—´]\p{L}/u },
  { name: 'a sign inside a word', example: 'Ko®ka', pattern: /\p{L}[®™°²“”»«„‘]\p{L}/u },
  { name: 'an ordinal sign inside a word', example: 'ªtefan', pattern: /[ªº]\p{L}|\p{L}{4}[ªº]/u },
  { name: 'an accented capital after a small letter', example: 'JosŽ', pattern: /\p{Ll}(?![A-ZÉ])\p{Lu}/u },
  { name: 'a small accented letter before a capital', example: 'ňAN', pattern: /^(?![a-z])\p{Ll}\p{Lu}/u },
  { name: 'a grave accent early in a word', example: 'Nìmec', pattern: /[ìù]\p{L}/iu },
  { name: 'è beside a vowel', example: 'Kovaè', pattern: /[ao]è|è[aeiouí]|^È\p{Ll}{3}/u },
  { name: 'æ or œ after i', example: 'Petroviæ', pattern: /i[æœ]|[æœ][cćimnw]i|^Œ[^u]|œæ/u },
  { name: 'ñ with no vowel after it', example: 'Kamiñski', pattern: /ñ(?![aeiouáéíóú])/u },
  { name: 'õ or û at the end of a long word', example: 'Gergõ', pattern: /\p{L}{3}[õû]$/u },
  { name: 'ã before a consonant', example: 'Bãlan', pattern: /ã[^eosz]/u },
  { name: 'ê before a letter that never follows it', example: 'Dêbski', pattern: /ê[bdgkz]/u },
  { name: 'š between consonants', example: 'Jšrg', pattern: /[bcdfghjmt][šž][bdfghmnrs]/iu },
  { name: 'ř where Czech has none', example: 'Sřren', pattern: /[jlmnrs]ř|ř[rlj]/iu },
]

function faultsIn(word: string): number {
  const letters = word.toLowerCase().match(/(?![a-zªº])\p{L}/gu) ?? []
  const oneLanguage = ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)))
  return Number(!oneLanguage) + ODDITIES.filter(({ pattern }) => pattern.test(word)).length
}

const lowest = (pages: readonly string[], cost: (page: string) => number): string => {
  const costs = pages.map(cost)
  return pages[costs.indexOf(Math.min(...costs))]!
}

export function latinPageOf(sample: Buffer): string {
  const all = sample.toString('latin1').split(/[^A-Za-z\x80-\xff]+/)
  const words = [...new Set(all.filter((word) => word.length < 60 && /[\x80-\xff]/.test(word)))].slice(0, WORDS_JUDGED)
  const bytes = Buffer.from(words.join(' '), 'latin1')
  return lowest(LATIN_PAGES, (page) => {
    const decoded = iconv.decode(bytes, page).split(/\s/)
    // A rare page must do clearly better, since one odd name proves little.
    const doubt = page.startsWith('windows') ? 0 : words.length / 20
    return decoded.reduce((faults, word) => faults + faultsIn(word), doubt)
  })
}

export const cyrillicPageOf = (sample: Buffer): string =>
  lowest(CYRILLIC_PAGES, (page) => -(iconv.decode(sample, page).match(/[оеаинтсрвл]/g)?.length ?? 0))
