import { useQuery } from '@renderer/api/query'
import { defineStore } from 'pinia'
import { computed } from 'vue'

/** The vocabulary, which several screens need whole. */
export const useTraits = defineStore('traits', () => {
  const list = useQuery('traits.list', () => ({}), { aside: true })
  const all = computed(() => list.value ?? [])
  return { all, byId: computed(() => new Map(all.value.map((trait) => [trait.id, trait]))) }
})
