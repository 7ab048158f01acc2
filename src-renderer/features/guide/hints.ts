import type { HintKind } from '@main/domain/hints'
import type { Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { computed, type ComputedRef } from 'vue'

export type HintGroup = Result<'hints.groups'>[number]

export function useHints(): { groups: ComputedRef<HintGroup[]>; of(kind: HintKind): HintGroup | undefined } {
  const found = useQuery('hints.groups', () => ({}), { lowPriority: true })
  const groups = computed(() => found.value ?? [])
  return { groups, of: (kind) => groups.value.find((group) => group.kind === kind) }
}
