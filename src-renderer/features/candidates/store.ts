import type { Input } from '@renderer/api/client'
import { useApp } from '@renderer/api/app'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'

export type Show = NonNullable<Input<'candidates.list'>['show']>

/** What the candidates screen shows, kept while the manager visits other screens. */
export const useCandidates = defineStore('candidates', () => {
  const app = useApp()
  const view = ref<'list' | 'grid'>('list')
  const search = ref('')
  const show = ref<Show>('all')
  const ticked = shallowRef<ReadonlySet<number>>(new Set())
  const filter = computed(() => ({ search: search.value, show: show.value }))

  function clearTicks(): void {
    ticked.value = new Set()
  }

  function reset(): void {
    search.value = ''
    show.value = 'all'
    clearTicks()
  }

  // Ticks are cleared, so that a bulk action never changes people whom the filter hides.
  watch(filter, clearTicks)
  watch(() => app.workspace?.counts.candidates, clearTicks)
  watch(() => app.workspace?.path, reset)

  return {
    view,
    search,
    show,
    ticked,
    filter,
    reset,
    clearTicks,
    toggle(id: number): void {
      const next = new Set(ticked.value)
      if (!next.delete(id)) next.add(id)
      ticked.value = next
    },
    async tickAll(): Promise<void> {
      ticked.value = new Set(await app.run('candidates.ids', filter.value))
    },
  }
})
