const [LETTER, PADDING, NARROWEST, WIDEST] = [7.6, 14, 96, 156]

/** A grid's column width in pixels, at which its headers can wrap between words. */
export function headerWidth(columns: readonly { readonly name: string }[]): number {
  const words = columns.flatMap(({ name }) => name.split(/[\s-]/))
  const longest = words.reduce((most, word) => Math.max(most, word.length), 0)
  return Math.round(Math.min(WIDEST, Math.max(NARROWEST, longest * LETTER + PADDING)))
}
