import type { Page } from '@main/app/core/schemas'
import { computed, reactive, type ComputedRef, type ShallowRef } from 'vue'
import type { Input, Name, Result } from './client'
import { useQuery } from './query'

type RowOf<N extends Name> = Result<N> extends Page<infer Row> ? Row : never

/** Rows are fetched in steps of this many, with a step to spare on each side. */
const STEP = 25

export interface RowWindow<Row> {
  /** Undefined until the first answer. */
  readonly count: ComputedRef<number | undefined>
  /** Undefined while the row is loading. */
  rowAt(index: number): Row | undefined
  /** Tells the window which rows are in view. */
  show(first: number, last: number): void
}

/** The part of a long list that is in view, for a query that takes `offset` and `limit` and returns a page. */
export function useRowWindow<N extends Name>(
  name: N,
  input: () => Input<N> | null,
): RowWindow<RowOf<N>> & {
  readonly rows: ComputedRef<readonly RowOf<N>[]>
  readonly result: Readonly<ShallowRef<Result<N> | undefined>>
} {
  const range = reactive({ offset: 0, limit: 3 * STEP })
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
      range.offset = Math.max(0, Math.floor(first / STEP) - 1) * STEP
      range.limit = Math.max(3 * STEP, (Math.ceil(last / STEP) + 1) * STEP - range.offset)
    },
  }
}
