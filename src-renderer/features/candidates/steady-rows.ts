import { useApp } from '@renderer/api/app'
import type { Input, Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import type { RowWindow } from '@renderer/api/window'
import { computed, reactive, shallowRef, watch, type Ref } from 'vue'

type Row = Result<'candidates.list'>['rows'][number]
const STEP = 25

/** Rows that keep their places while levels are typed, as in a spreadsheet. Otherwise the next level would go to somebody else. */
export function useSteadyRows(
  filter: Ref<Input<'candidates.ids'>>,
): RowWindow<Row> & { ids: Ref<readonly number[] | undefined> } {
  const app = useApp()
  const ids = shallowRef<readonly number[]>()
  let latest = 0

  async function arrange(): Promise<void> {
    const turn = ++latest
    const reply = await app.send('candidates.ids', filter.value)
    if (reply.ok && turn === latest) ids.value = reply.value
  }
  watch(filter, arrange, { immediate: true })
  watch(
    () => app.revision,
    () => app.status?.lastChange?.label.code === 'did.changeMany' || arrange(),
  )

  const range = reactive({ from: 0, to: 3 * STEP })
  const page = useQuery('candidates.list', () =>
    ids.value ? { only: ids.value.slice(range.from, range.to), limit: range.to - range.from } : null,
  )
  const byId = computed(() => new Map(page.value?.rows.map((row) => [row.id, row])))
  return {
    ids,
    count: computed(() => ids.value?.length),
    rowAt: (index) => byId.value.get(ids.value?.[index] ?? 0),
    show(first, last) {
      range.from = Math.max(0, Math.floor(first / STEP) - 1) * STEP
      range.to = Math.max(range.from + 3 * STEP, (Math.ceil(last / STEP) + 1) * STEP)
    },
  }
}
