import { settled } from '@renderer/api/settled'
import { useEventListener, useMutationObserver } from '@vueuse/core'

/** What to focus inside `place`. Never a button, which a second Enter would press by accident. */
function focusTargetIn(place: HTMLElement): HTMLElement | null {
  if (place.matches('[tabindex="-1"]:not(main)')) return place
  if (place.localName === 'section') return place.querySelector('[role=combobox]')
  if (place.localName === 'main') return place.querySelector('[role=grid]') ?? place
  return null
}

/** When the focused control is removed, as in a closed panel or a deleted row, moves the focus to something near it. */
export function useFocusKeeper(): void {
  let focusPath: HTMLElement[] = []

  useEventListener('focusin', (event) => {
    const path = event.composedPath().filter((node) => node instanceof HTMLElement)
    // A dialog or a menu hands the focus back by itself.
    if (!path.some((node) => node.matches('[role=dialog], [role=menu]'))) focusPath = path
  })

  const isLost = (): boolean => focusPath[0]?.isConnected === false && document.activeElement === document.body

  async function recover(): Promise<void> {
    await settled()
    if (!isLost()) return
    const places = [...focusPath.filter((node) => node.isConnected), ...document.querySelectorAll('main')]
    places.map(focusTargetIn).find(Boolean)?.focus({ preventScroll: true })
  }

  useMutationObserver(document.body, () => isLost() && void recover(), { childList: true, subtree: true })
}
