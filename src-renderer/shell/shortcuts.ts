import { useApp } from '@renderer/api/app'
import { useEventListener } from '@vueuse/core'
import { useRouter } from 'vue-router'

/** While a field holds unsaved text, undo belongs to that text. */
function isTyping(): boolean {
  const field = document.activeElement
  const isText =
    field instanceof HTMLTextAreaElement || (field instanceof HTMLInputElement && field.selectionStart !== null)
  return isText && field.value !== (field.dataset.saved ?? '')
}

/** Undo and redo by keyboard, and the desktop menu's commands that the shell handles. */
export function useShortcuts(): void {
  const [app, router] = [useApp(), useRouter()]

  function travel(direction: 'undo' | 'redo'): void {
    if (app.workspace) void app.run(`history.${direction}`, {})
  }

  useEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping()) return
    // On a Russian layout the key is another letter, so its place on the keyboard counts.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.slice(3).toLowerCase()
    if (letter !== 'z' && letter !== 'y') return
    event.preventDefault()
    travel(letter === 'y' || event.shiftKey ? 'redo' : 'undo')
  })

  app.onMenu((action) => {
    if (action === 'import') void router.push('/import')
    if (action === 'export') void router.push('/plan?export')
    if (action !== 'undo' && action !== 'redo') return
    if (isTyping()) document.execCommand(action)
    else travel(action)
  })
}
