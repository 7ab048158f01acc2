import { useApp } from '@renderer/api/app'
import { settled } from '@renderer/api/settled'
import { watch } from 'vue'

/** Calls `reveal` once people who were typed or pasted in are at the end of the list, which may be out of sight. */
export function onPeopleAdded(reveal: () => unknown): void {
  const app = useApp()
  watch(
    () => app.workspace?.counts.candidates,
    async () => {
      const change = app.status?.lastChange
      if (change?.kind !== 'edit' || !['did.add', 'did.addMany'].includes(change.label.code)) return
      await settled()
      reveal()
    },
  )
}
