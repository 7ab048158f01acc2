import type { PositionCopy } from '@main/app/positions/copies'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { shallowRef, type ShallowRef } from 'vue'

interface Copying {
  readonly chosen: ShallowRef<readonly PositionCopy[]>
  readonly fault: ShallowRef<Fault | null>
  add(): Promise<void>
}

/** What the two dialogs that add ready-made positions have in common. */
export function useCopying(onAdded: (ids: number[]) => void): Copying {
  const app = useApp()
  const chosen = shallowRef<readonly PositionCopy[]>([])
  const fault = shallowRef<Fault | null>(null)
  let adding = false

  async function add(): Promise<void> {
    if (adding || chosen.value.length === 0) return
    adding = true
    const reply = await app.send('positions.addCopies', { positions: [...chosen.value] })
    adding = false
    if (reply.ok) onAdded(reply.value)
    else fault.value = reply.error
  }
  return { chosen, fault, add }
}
