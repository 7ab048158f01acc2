import type { Page } from '@main/app/core/schemas'
import { computed, reactive, type ComputedRef, type ShallowRef } from 'vue'
import type { Input, Name, Result } from './client'
import { useQuery } from './query'

type RowOf<N extends Name> = NonNullable<Result<N>> extends Page<infer Row> ? Row : never

export interface RowWindow<Row> {
  /** Undefined until the first answer. */
  readonly count: ComputedRef<number | undefined>
  /** Undefined while the row is loading. */
  rowAt(index: number): Row | undefined
  /** Tells the window which rows are in view. */
  show(first: number, last: number): void
}

/**
 * The part of a long list that is in view, for a query that takes `offset` and `limit` and returns a page. Rows are
 * fetched in steps, with a step to spare on each side.
 */
export function useRowWindow<N extends Name>(
  name: N,
  input: () => Input<N> | null,
  step = 25,
): RowWindow<RowOf<N>> & {
  readonly rows: ComputedRef<readonly RowOf<N>[]>
  readonly result: Readonly<ShallowRef<Result<N> | undefined>>
} {
  const range = reactive({ offset: 0, limit: 3 * step })
  const result = useQuery(name, () => {
    const given = input()
    return given && { ...given, ...range }
  })
  const page = computed(() => result.value as Page<RowOf<N>> | undefined)
  return {
    result,
    count: computed(() => page.value?.count),
    rows: computed(() => page.value?.rows ?? []),
    rowAt: (index) => page.value?.rows[index - page.value.offset],
    show(first, last) {
      range.offset = Math.max(0, Math.floor(first / step) - 1) * step
      range.limit = Math.max(3 * step, (Math.ceil(last / step) + 1) * step - range.offset)
    },
  }
}
