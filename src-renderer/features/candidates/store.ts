import type { Input } from '@renderer/api/client'
import { useApp } from '@renderer/api/app'
import { useFields, type FieldTest } from '@renderer/features/fields/store'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'

export type Show = NonNullable<Input<'candidates.list'>['show']>

/** What the candidates screen shows, kept while the manager visits other screens. */
export const useCandidates = defineStore('candidates', () => {
  const [app, fields] = [useApp(), useFields()]
  const view = ref<'list' | 'grid'>('list')
  const search = ref('')
  const show = ref<Show>('all')
  const ticked = shallowRef<ReadonlySet<number>>(new Set())
  const where = shallowRef<FieldTest[]>([])
  const filter = computed(() => ({ search: search.value, show: show.value, where: where.value }))

  function clearTicks(): void {
    ticked.value = new Set()
  }

  function reset(): void {
    search.value = ''
    show.value = 'all'
    where.value = []
    clearTicks()
  }

  // Ticks are cleared, so that a bulk action never changes people whom the filter hides.
  watch(filter, clearTicks)
  watch(() => app.workspace?.counts.candidates, clearTicks)
  watch(() => app.workspace?.path, reset)

  // A test goes when its field is deleted, protected or given another type.
  watch(
    () => fields.unprotected,
    (now, before) => {
      const typeIn = (list: typeof now, id: number): string | undefined => list.find((field) => field.id === id)?.type
      const kept = where.value.filter(({ id }) => typeIn(now, id) === typeIn(before, id))
      if (kept.length < where.value.length) where.value = kept
    },
  )

  return {
    view,
    search,
    show,
    where,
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
