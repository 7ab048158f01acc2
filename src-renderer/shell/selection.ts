import { computed, type WritableComputedRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'

/** The id in the address of the screen at `path`, so that links and search can open a record. */
export function useSelectedId(path: string): WritableComputedRef<number | null> {
  const [route, router] = [useRoute(), useRouter()]
  return computed({
    get: () => (route.path.startsWith(path) && route.params.id ? Number(route.params.id) : null),
    set: (id) => void router.replace(id === null ? path : `${path}/${id}`),
  })
}
