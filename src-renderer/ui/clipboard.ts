import { refAutoReset } from '@vueuse/core'
import type { Ref } from 'vue'

const SHOWN_MS = 1500

/** Splits clipboard text from a spreadsheet into rows of cells. */
export const cellsOf = (text: string): string[][] =>
  text
    .replace(/(\r\n|\r|\n)$/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.split('\t'))

/** Every row ends in a line break, so that an empty last row is not lost. */
export const textOf = (cells: readonly (readonly string[])[]): string =>
  cells.map((row) => `${row.join('\t')}\n`).join('')

/**
 * `copy` returns false if the browser refuses, as it does without a recent click or key press.
 * `copied` holds that text for a moment.
 *
 * The desktop denies the page `navigator.clipboard`, and a dialog's focus trap defeats the usual hidden text area.
 */
export function useCopy(): { copy: (text: string) => boolean; copied: Readonly<Ref<string | null>> } {
  const copied = refAutoReset<string | null>(null, SHOWN_MS)

  function copy(text: string): boolean {
    function fill(event: ClipboardEvent): void {
      event.preventDefault()
      // The page's own handlers must not take this for the user's copying.
      event.stopPropagation()
      event.clipboardData?.setData('text/plain', text)
      copied.value = text
    }
    addEventListener('copy', fill, { capture: true })
    const done = document.execCommand('copy')
    removeEventListener('copy', fill, { capture: true })
    return done
  }

  return { copy, copied }
}
