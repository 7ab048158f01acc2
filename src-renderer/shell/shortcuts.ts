import { useApp } from '@renderer/api/app'
import { useSearch } from '@renderer/features/search/store'
import { useWorkspaces } from '@renderer/features/workspace/store'
import { shortcutLetter } from '@renderer/ui/keys'
import { useEventListener } from '@vueuse/core'
import { useRouter } from 'vue-router'

/** While a field holds unsaved text, undo belongs to that text. */
function isTyping(): boolean {
  const field = document.activeElement
  const isText =
    field instanceof HTMLTextAreaElement || (field instanceof HTMLInputElement && field.selectionStart !== null)
  return isText && (field.hasAttribute('data-typing') || field.value !== (field.dataset.saved ?? ''))
}

/** Saves the focused field by blurring it, which neither the menu bar nor closing the window does. */
function leaveField(): void {
  if (isTyping()) (document.activeElement as HTMLElement).blur()
}

/** Search, undo and redo by keyboard, and the desktop menu's commands that the shell handles. */
export function useShortcuts(): void {
  const [app, router, workspaces, search] = [useApp(), useRouter(), useWorkspaces(), useSearch()]

  function undoOrRedo(direction: 'undo' | 'redo'): void {
    if (app.workspace) void app.run(`history.${direction}`, {})
  }

  useEventListener('keydown', (event) => {
    const letter = shortcutLetter(event)
    if (letter === 'k' && app.workspace) {
      event.preventDefault()
      search.open = true
    }
    if ((letter !== 'z' && letter !== 'y') || isTyping()) return
    event.preventDefault()
    undoOrRedo(letter === 'y' || event.shiftKey ? 'redo' : 'undo')
  })

  useEventListener('beforeunload', leaveField)

  app.onMenu(async (action, path) => {
    if (action === 'undo' || action === 'redo') return isTyping() ? document.execCommand(action) : undoOrRedo(action)
    // `plan` is sent after another workspace opens, so the field is not saved: its text belongs to the old one.
    if (action === 'plan') return router.replace('/plan')
    leaveField()
    if (action === 'search') search.open = true
    if (action === 'new') await workspaces.create()
    if (action === 'open') await workspaces.choose()
    if (action === 'openRecent' && path) await workspaces.openRecent(path)
    if (action === 'close') await app.run('workspace.close', {})
    if (action === 'saveCopy') await app.saveCopy()
    if (action === 'saveProtectedCopy') workspaces.protecting = true
    if (action === 'export') await router.push('/plan?export')
    if (action === 'import') await (app.workspace ? router.push('/import') : workspaces.create('/import'))
  })
}
