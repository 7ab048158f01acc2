import { refAutoReset } from '@vueuse/core'
import type { Ref } from 'vue'

const SHOWN_MS = 1500

/**
 * Copies text on a click. `copied` holds that text for a moment.
 *
 * The desktop denies the page `navigator.clipboard`, and a dialog's focus trap defeats the usual hidden text area.
 */
export function useCopy(): { copy: (text: string) => void; copied: Readonly<Ref<string | null>> } {
  const copied = refAutoReset<string | null>(null, SHOWN_MS)

  function copy(text: string): void {
    function fill(event: ClipboardEvent): void {
      event.preventDefault()
      event.clipboardData?.setData('text/plain', text)
      copied.value = text
    }
    document.addEventListener('copy', fill)
    document.execCommand('copy')
    document.removeEventListener('copy', fill)
  }

  return { copy, copied }
}
