import type { Levels } from '@main/domain/model'
import { useApp } from '@renderer/api/app'
import type { Input } from '@renderer/api/client'
import type { Area } from '@renderer/ui/grid/addresses'
import type { CellSource, Texts } from '@renderer/ui/grid/source'
import { editableNumber } from '@renderer/ui/numbers'
import { watchDebounced } from '@vueuse/core'
import { computed, type Ref } from 'vue'

type Cells = Pick<Input<'candidates.levels'>, 'ids' | 'traitIds'>

interface Grid {
  readonly selected: Readonly<Ref<Area>>
  readonly candidateIds: Readonly<Ref<readonly number[] | undefined>>
  readonly traitIds: Readonly<Ref<readonly number[]>>
  rowAt(index: number): { readonly levels: Levels } | undefined
}

const PREFETCH_DELAY_MS = 400
const MAX_PREFETCHED_CELLS = 250_000

const sizeOf = ({ ids, traitIds }: Cells): number => ids.length * traitIds.length
const textOfLevel = (level: number | null = null): string => (level === null ? '' : editableNumber(level))
const same = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((id, at) => id === b[at])

/** The trait grid's cells. Text goes to the app as it was typed, and the app reads the level from it. */
export function useTraitCells({ selected, candidateIds, traitIds, rowAt }: Grid): CellSource {
  const app = useApp()
  let fetched: { cells: Cells; revision: number; texts: Texts } | undefined
  let unfinishedWrites = 0

  const cellsIn = ({ top, bottom, left, right }: Area): Cells => ({
    ids: top < 0 ? [] : (candidateIds.value?.slice(top, bottom + 1) ?? []),
    traitIds: traitIds.value.slice(left, right + 1),
  })

  function cached({ ids, traitIds }: Cells): Texts | undefined {
    if (!fetched || fetched.revision !== app.revision || unfinishedWrites > 0) return undefined
    return same(fetched.cells.ids, ids) && same(fetched.cells.traitIds, traitIds) ? fetched.texts : undefined
  }

  /** The page holds only the rows in view, so the levels are asked for. */
  async function load(cells: Cells, { quietly = false } = {}): Promise<Texts | undefined> {
    const { revision } = app
    const reply = await app.send('candidates.levels', cells)
    if (!reply.ok) return quietly ? undefined : void app.report(reply.error)
    fetched = { cells, revision, texts: reply.value.map((levels) => levels.map((level) => textOfLevel(level))) }
    return fetched.texts
  }

  // Copy in the desktop's menu comes with no key press or click, so its event must be answered at once.
  const selectedCells = computed(() => cellsIn(selected.value))
  watchDebounced(
    [selectedCells, () => app.revision],
    ([cells]) => {
      if (sizeOf(cells) > 0 && sizeOf(cells) <= MAX_PREFETCHED_CELLS) void load(cells, { quietly: true })
    },
    { debounce: PREFETCH_DELAY_MS },
  )

  async function write(cells: Cells, texts: Texts): Promise<boolean> {
    if (sizeOf(cells) === 0) return false
    unfinishedWrites++
    const result = await app.run('candidates.typeLevels', { ...cells, texts })
    unfinishedWrites--
    return result !== undefined
  }

  return {
    range(area) {
      const cells = cellsIn(area)
      return {
        read: () => cached(cells) ?? load(cells),
        write: (texts) => write(cells, texts),
        clear: () => void write(cells, [['']]),
      }
    },
    textAt({ row, column }) {
      const levels = rowAt(row)?.levels
      return levels && textOfLevel(levels[traitIds.value[column]!])
    },
  }
}
