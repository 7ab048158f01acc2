import type { Fault } from '@main/domain/refusal'
import type { Labels } from '@main/spreadsheets/import/scores/layout'
import { useApp } from '@renderer/api/app'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

/** Pasting a whole table, and the notes on how the last paste was read. */
export const usePasting = defineStore('score-table-pasting', () => {
  const app = useApp()
  const last = shallowRef<{ id: number; text: string; notes: readonly Fault[]; revision: number } | null>(null)

  async function paste(text: string, id?: number, labels?: Labels): Promise<number | Fault> {
    const reply = await app.send('scoreTables.paste', { id, text, labels })
    if (!reply.ok) return reply.error
    last.value = { ...reply.value, text, revision: app.revision }
    return reply.value.id
  }
  // The last paste is forgotten after any other edit, which reading its text again would overwrite.
  return { paste, last: computed(() => (last.value?.revision === app.revision ? last.value : null)) }
})
