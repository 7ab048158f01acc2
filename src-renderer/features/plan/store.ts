import { useApp } from '@renderer/api/app'
import type { Input } from '@renderer/api/client'
import { defineStore } from 'pinia'
import { ref, watch } from 'vue'

export interface Pair {
  readonly candidateId: number
  readonly positionId: number
}

/** What the side panel is about: a pair, or with no candidate a position's vacant seats. */
export type Subject = Pair | { readonly candidateId: null; readonly positionId: number }

export const TABS = ['board', 'table', 'moves', 'wishes', 'overrides', 'checks'] as const
export type Tab = (typeof TABS)[number]

/** The plan screen's choices, kept while the manager visits other screens. */
export const usePlanView = defineStore('plan', () => {
  const app = useApp()
  const search = ref('')
  const show = ref<NonNullable<Input<'plan.lines'>['show']>>('all')
  const clearFilters = (): void => void ([search.value, show.value] = ['', 'all'])
  watch(() => app.workspace?.path, clearFilters)
  const tab = ref<Tab>('board')
  /** Whichever of the two was used last. The screen opens on it. */
  const layout = ref<'board' | 'table'>('board')
  watch(tab, (now) => (now === 'board' || now === 'table') && (layout.value = now), { flush: 'sync' })
  /** Under team rules each person's firmness and backup take a search, so they are asked for anew with each plan. */
  const asksFirmness = ref(false)
  watch([() => app.workspace?.path, () => app.workspace?.plan.updating], () => (asksFirmness.value = false))
  return {
    asksFirmness,
    tab,
    layout,
    clearFilters,
    search,
    show,
    byDepartment: ref(true),
  }
})
