import { useQuery } from '@renderer/api/query'
import { defineStore } from 'pinia'
import { computed } from 'vue'

/** All the workspace's traits, shared by the screens that need them. */
export const useTraits = defineStore('traits', () => {
  const list = useQuery('traits.list', () => ({}), { lowPriority: true })
  const all = computed(() => list.value ?? [])
  return { all, byId: computed(() => new Map(all.value.map((trait) => [trait.id, trait]))) }
})
