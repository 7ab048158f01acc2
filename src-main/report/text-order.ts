import bidiFactory, { type EmbeddingLevels } from 'bidi-js'

const bidi = bidiFactory()
const graphemes = new Intl.Segmenter()

const SCRIPTS = ['Arabic', 'Hebrew', 'Syriac', 'Thaana', 'Nko']
const RIGHT_TO_LEFT = new RegExp(`[${SCRIPTS.map((name) => String.raw`\p{sc=${name}}`).join('')}]`, 'u')
/** A character of those scripts, or a sign that only they use, such as the Arabic comma. */
const IN_SCRIPT = new RegExp(`^[${SCRIPTS.map((name) => String.raw`\p{scx=${name}}`).join('')}]`, 'u')
/** A name and the punctuation that parts it from a figure of the sentence around it, as in "NAME · 2 seats". */
const BEFORE_FIGURE = new RegExp(String.raw`${RIGHT_TO_LEFT.source}\p{M}*(?: \d+)?[^\p{L}\p{M}\p{N}]{2,9}(?=\d)`, 'gu')
/** Short enough for the narrowest column that holds names. */
const LINE_LENGTH = 28
const [ISOLATE, END_ISOLATE, LEFT_TO_RIGHT_MARK] = ['\u2068', '\u2069', '\u200e']

/** Keeps a right-to-left name from drawing the figures that follow it into its own direction. */
export const isolated = (name: string): string => (RIGHT_TO_LEFT.test(name) ? ISOLATE + name + END_ISOLATE : name)

/** The report's own sentences run from the left, even those that begin with a Hebrew or Arabic name. */
function directionOf(text: string): 'ltr' | 'rtl' {
  if (text.startsWith(ISOLATE)) return 'ltr'
  const letters = (text.match(/\p{L}/gu) ?? []).map((letter) => RIGHT_TO_LEFT.test(letter))
  return letters[0] && letters.at(-1) && 2 * letters.filter(Boolean).length > letters.length ? 'rtl' : 'ltr'
}

/** Where each line of a phrase begins and ends. The space at a break belongs to neither line. */
function linesOf(text: string, from: number, to: number): [start: number, end: number][] {
  const lines: [number, number][] = []
  for (const word of text.slice(from, to).split(' ')) {
    const last = lines.at(-1)
    if (last && from + word.length - last[0] <= LINE_LENGTH) last[1] = from + word.length
    else lines.push([from, from + word.length])
    from += word.length + 1
  }
  return lines
}

function drawnLine(text: string, embedding: EmbeddingLevels, start: number, end: number): string {
  const characters = new Map<number, string>()
  for (const { index, segment } of graphemes.segment(text.slice(start, end))) {
    const mirrored = embedding.levels[start + index]! % 2 === 1 ? bidi.getMirroredCharacter(segment) : null
    characters.set(start + index, mirrored ?? segment)
  }
  const fromLeft = bidi.getReorderedIndices(text, embedding, start, end - 1).flatMap((at) => characters.get(at) ?? [])

  // fontkit turns each word of these scripts round itself, digits too, so a word is handed to it reversed.
  const words: string[][] = []
  for (const character of fromLeft.filter((each) => !/^\p{Bidi_Control}$/u.test(each))) {
    const last = words.at(-1)
    if (last && IN_SCRIPT.test(last[0]!) && IN_SCRIPT.test(character)) last.unshift(character)
    else words.push([character])
  }
  return words.flat().join('').replaceAll(' ', '\u00a0')
}

function drawnParagraph(given: string): string {
  const direction = directionOf(given)
  // pdfmake would cut a word at the Hebrew hyphen and set its halves from the left.
  const hyphenated = given.replaceAll('\u05be', '-')
  const text = direction === 'ltr' ? hyphenated.replace(BEFORE_FIGURE, `$&${LEFT_TO_RIGHT_MARK}`) : hyphenated
  const embedding = bidi.getEmbeddingLevels(text, direction)
  const isPhrase = (at: number): boolean => embedding.levels[at]! > 0
  let drawn = ''
  for (let from = 0, to = 0; from < text.length; from = to) {
    while (to < text.length && isPhrase(to) === isPhrase(from)) to++
    drawn += isPhrase(from)
      ? linesOf(text, from, to)
          .map(([start, end]) => drawnLine(text, embedding, start, end))
          .join('\n')
      : text.slice(from, to).replace(/\p{Bidi_Control}/gu, '')
  }
  return drawn
}

/**
 * Puts text in the order in which it is drawn, by the Unicode bidirectional algorithm.
 *
 * pdfmake sets words from the left. A right-to-left phrase is cut into lines here and glued with no-break spaces,
 * because wrapping it after it is reversed would put its end on the first line. The semicolon after a name in a list
 * belongs to the list, and stays on the right.
 */
export const inDrawingOrder = (text: string): string =>
  RIGHT_TO_LEFT.test(text) ? text.replace(/^(.+?)(; )?$/gm, (_, line, end = '') => drawnParagraph(line) + end) : text
