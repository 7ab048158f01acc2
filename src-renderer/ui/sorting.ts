import { words } from '@renderer/api/words'
import { reactive } from 'vue'

export interface Sorting<Key extends string> {
  /** With a null key, rows stay in the order in which they were entered. */
  readonly state: { key: Key | null; descending: boolean }
  /** The props of a SortHeader for one column. Clicks cycle through sorted, reversed and unsorted. */
  header(key: Key, startDescending?: boolean): { order?: 'ascending' | 'descending'; onSort(): void }
  /** Sorts a list that the page holds in full. Paged lists are sorted by their query. */
  apply<Row extends Record<Key, string | number | null>>(rows: readonly Row[]): readonly Row[]
}

export function useSorting<Key extends string>(): Sorting<Key> {
  const state = reactive({ key: null, descending: false }) as Sorting<Key>['state']
  return {
    state,
    header: (key, startDescending = false) => ({
      order: state.key !== key ? undefined : state.descending ? 'descending' : 'ascending',
      onSort() {
        if (state.key !== key) Object.assign(state, { key, descending: startDescending })
        else if (state.descending === startDescending) state.descending = !startDescending
        else Object.assign(state, { key: null, descending: false })
      },
    }),
    apply(rows) {
      const { key, descending } = state
      if (key === null) return rows
      const { compare } = new Intl.Collator(words.language, { numeric: true })
      return rows.toSorted((first, second) => {
        const [a, b] = descending ? [second[key], first[key]] : [first[key], second[key]]
        return typeof a === 'string' && typeof b === 'string' ? compare(a, b) : Number(a ?? -1) - Number(b ?? -1)
      })
    },
  }
}

export const fold = (text: string): string =>
  text.normalize('NFKC').toLowerCase().replaceAll('ё', 'е').replace(/\s+/g, ' ').trim()

/** Whether the texts contain the search, ignoring case and spacing. */
export const includes = (search: string, ...texts: readonly string[]): boolean =>
  fold(texts.join(' ')).includes(fold(search))
