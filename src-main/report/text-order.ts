const LETTER = String.raw`[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]`
const WORD = String.raw`${LETTER}(?:${LETTER}|[\p{M}\p{Cf}\u0640])*`
const PHRASE = new RegExp(String.raw`${WORD}(?:[ \d.,'"/\-،]+${WORD})*`, 'gu')
const PIECE = new RegExp(String.raw`\p{Nd}+|(?:(?!\p{Nd})(?:${LETTER}|[\p{M}\p{Cf}\u0640]))+|.`, 'gu')
/** Short enough for the narrowest column that holds names. */
const LINE_LENGTH = 28

function lines(phrase: string): string[] {
  const made: string[] = []
  for (const word of phrase.split(' ')) {
    const last = made.at(-1)
    if (last !== undefined && last.length + word.length < LINE_LENGTH) made[made.length - 1] = `${last} ${word}`
    else made.push(word)
  }
  return made
}

// fontkit turns round whatever is in a right-to-left script, even its digits, which read from the left.
const keepDigitOrder = (piece: string): string => (/^(?!\d)\p{Nd}/u.test(piece) ? [...piece].reverse().join('') : piece)

/**
 * Puts right-to-left words in the order in which they are drawn.
 *
 * fontkit orders the letters of a word, but pdfmake sets words from the left. A phrase is cut into lines here and glued
 * with no-break spaces, because wrapping it after it is reversed would put its end on the first line.
 */
export const inDrawingOrder = (text: string): string =>
  text.replace(PHRASE, (phrase) =>
    lines(phrase)
      .map((line) => line.match(PIECE)?.map(keepDigitOrder).reverse().join('').replaceAll(' ', '\u00a0'))
      .join('\n'),
  )
