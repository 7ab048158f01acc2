import type { PasteChoices } from '@main/app/score-tables/commands'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

interface Paste {
  readonly text: string
  readonly id?: number
  readonly choices: PasteChoices
}

/** Whether a refusal is one that `ScoreQuestion` has answers for. */
export const isScoreQuestion = (fault: Fault | null | undefined): boolean =>
  fault?.code.startsWith('tables.ask.') ?? false

/** Pasting a whole table, the question that a paste waits on, and the notes on how the last one was read. */
export const usePasting = defineStore('score-table-pasting', () => {
  const app = useApp()
  const last = shallowRef<(Paste & { notes: readonly Fault[]; revision: number }) | null>(null)
  const waiting = shallowRef<(Paste & { question: Fault }) | null>(null)

  /** The table's number, a refusal, or null while a question waits. */
  async function paste(text: string, id?: number, choices: PasteChoices = {}): Promise<number | Fault | null> {
    const reply = await app.send('scoreTables.paste', { id, text, ...choices })
    waiting.value = !reply.ok && isScoreQuestion(reply.error) ? { text, id, choices, question: reply.error } : null
    if (!reply.ok) return waiting.value ? null : reply.error
    last.value = { ...reply.value, text, choices, revision: app.revision }
    return reply.value.id
  }
  // The last paste is forgotten after any other edit, which reading its text again would overwrite.
  return { paste, waiting, last: computed(() => (last.value?.revision === app.revision ? last.value : null)) }
})
