import { useApp } from '@renderer/api/app'
import { reactive, watch } from 'vue'

export interface Ticks {
  readonly ids: Set<number>
  toggle(id: number): void
  /** Selects everything shown, or nothing if it all was selected. */
  toggleAll(): Promise<void>
}

/** A selection for a bulk action. An edit or another filter clears it, so it never holds what was not seen. */
export function useTicks(filter: () => unknown, shownIds: () => Promise<number[] | undefined>): Ticks {
  const app = useApp()
  const ids = reactive(new Set<number>())
  watch(
    () => JSON.stringify([filter(), app.status?.lastChange, app.workspace?.counts]),
    () => ids.clear(),
  )
  return {
    ids,
    toggle: (id) => void (ids.delete(id) || ids.add(id)),
    async toggleAll() {
      const all = (await shownIds()) ?? []
      if (all.every((id) => ids.has(id))) ids.clear()
      else for (const id of all) ids.add(id)
    },
  }
}
