import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'

export type Card = NonNullable<Result<'scorecard.get'>>
export type Line = Card['sections']['asked'][number]

/** Who is rating and for what, kept from one person to the next. */
export const useScorecard = defineStore('scorecard', () => {
  const app = useApp()
  const list = useQuery('raters.list', () => (app.workspace?.counts.raters ? {} : null))
  const raters = computed(() => list.value ?? [])
  const raterId = ref<number | null>(null)
  const positionId = ref<number | null>(null)
  const blind = ref(true)

  watch(raters, (all) => {
    if (!all.some(({ id }) => id === raterId.value)) raterId.value = null
  })
  watch(
    () => app.workspace?.path,
    () => (raterId.value = positionId.value = null),
  )
  return { raters, raterId, positionId, blind }
})
