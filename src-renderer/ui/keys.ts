/** Whether Ctrl, or ⌘ on a Mac, is held. AltGr reports Ctrl and Alt together, but types a character. */
export const isCommand = ({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean => (ctrlKey && !altKey) || metaKey

const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]/u

/**
 * The lower-case letter of a shortcut such as Ctrl+Z, or undefined if the key press is no shortcut.
 *
 * It is the letter that the key types, since AZERTY and QWERTZ put letters in other places. A layout such as Russian
 * types no Latin letters, so there the key's place on a US keyboard counts.
 */
export function shortcutLetter(event: KeyboardEvent): string | undefined {
  if (!isCommand(event) || event.altKey) return undefined
  const letter = NON_LATIN_LETTER.test(event.key) ? event.code.replace(/^Key/, '') : event.key
  return /^[a-z]$/i.test(letter) ? letter.toLowerCase() : undefined
}

/** Whether the key types a character. Alt with a plain letter opens a menu instead. */
export const typesCharacter = (event: KeyboardEvent): boolean =>
  event.key.length === 1 && !isCommand(event) && !(event.altKey && !event.ctrlKey && /[a-z\d]/i.test(event.key))
