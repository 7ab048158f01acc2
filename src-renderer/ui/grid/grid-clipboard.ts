import { useApp } from '@renderer/api/app'
import { cellsOf, textOf, useCopy } from '../clipboard'
import type { Area } from './addresses'
import type { CellRange, CellSource, Texts } from './source'

export interface GridClipboard {
  /** Serves a `copy` or a `cut` event. */
  copy(event: ClipboardEvent, area: Area): void
  /** Serves a `paste` event, unless there is no text to paste. */
  paste(event: ClipboardEvent, area: Area): void
  /** Runs an edit after any copy that is still loading, so that the copy gets the cells as they were. */
  afterCopy<T>(edit: () => T): Promise<Awaited<T>>
}

/** A block repeats over a selection that is a multiple of it. Otherwise it just starts at the selection's corner. */
function pasteArea({ top, bottom, left, right }: Area, texts: Texts): Area {
  const end = (from: number, to: number, size: number): number => ((to - from + 1) % size === 0 ? to : from + size - 1)
  const width = texts.reduce((most, { length }) => Math.max(most, length), 0)
  return { top, left, bottom: end(top, bottom, texts.length), right: end(left, right, width) }
}

export function useGridClipboard(source: CellSource): GridClipboard {
  const [app, { copy }] = [useApp(), useCopy()]
  /** A copy whose cells are still loading. */
  let loading: Promise<Texts | undefined> | undefined

  /** The event is over by the time that the cells arrive, and a browser allows a new one only soon after a key or click. */
  async function copyLater(
    range: CellRange,
    cells: Promise<Texts | undefined>,
    cut: boolean,
  ): Promise<Texts | undefined> {
    const texts = await cells
    if (!texts) return undefined
    if (!copy(textOf(texts))) app.report({ code: 'grid.copyAgain' }, 'warning')
    else if (cut) range.clear()
    return texts
  }

  async function pasteText(text: string, area: Area): Promise<void> {
    const texts = (loading && (await loading)) ?? cellsOf(text)
    if (source.interceptPaste?.(text, texts)) return
    const room = source.fillableArea?.(area, { row: area.top, column: area.left }) ?? area
    await source.range(pasteArea(room, texts)).write(texts)
  }

  return {
    copy(event, area) {
      event.preventDefault()
      const [range, cut] = [source.range(area), event.type === 'cut']
      const cells = loading ? loading.then(() => range.read()) : range.read()
      if (cells instanceof Promise) {
        const own = copyLater(range, cells, cut).finally(() => {
          if (loading === own) loading = undefined
        })
        loading = own
      } else {
        event.clipboardData?.setData('text/plain', textOf(cells))
        if (cut) range.clear()
      }
    },
    paste(event, area) {
      const text = event.clipboardData?.getData('text/plain') ?? ''
      if (!text && !loading) return
      event.preventDefault()
      void pasteText(text, area)
    },
    async afterCopy<T>(edit: () => T): Promise<Awaited<T>> {
      if (loading) await loading
      return await edit()
    },
  }
}
