import { nameKey } from '../../../domain/names/names'
import { cellOf, type Cell, type Range, type Sheet } from '../../grid/cells'
import type { Located } from '../detect/locate'
import { numberIn } from './comparison-cells'

/** A comparison table. `range` reaches up to the next one or the sheet's end, and `core` to its last quality. */
export interface Square extends Located {
  readonly core: Range
}

/** Labels are looked for within this many rows and columns of where the search starts. */
const [ROWS_SEARCHED, COLUMNS_SEARCHED] = [1000, 300]

/**
 * The places where a row's labels come again down a column to their left. That marks a comparison table even where no
 * blank line parts it from its title or from the normalised copy that textbooks put beside it.
 */
export function squaresIn(sheet: Sheet, within?: Range): Square[] {
  const { rows } = sheet
  const bounds = { top: 0, left: 0, bottom: rows.length - 1, right: Infinity, ...within }
  const keys = rows
    .slice(bounds.top, Math.min(bounds.bottom, bounds.top + ROWS_SEARCHED) + 1)
    .map((row) => row.slice(bounds.left, Math.min(bounds.right, bounds.left + COLUMNS_SEARCHED) + 1).map(labelKey))
  const cores: Range[] = []
  keys.forEach((header, top) => {
    if (header.filter(Boolean).length < 2) return
    for (let left = 0; left < header.length - 2; left++) {
      if (cores.some((core) => top <= core.bottom && left >= core.left && left < core.right)) continue
      const core = coreAt(keys, top, left)
      if (core) cores.push(core)
    }
  })
  const placed = cores.map(({ top, left, bottom, right }) => ({
    top: top + bounds.top,
    bottom: bottom + bounds.top,
    left: left + bounds.left,
    right: right + bounds.left,
  }))
  return placed.map((core) => {
    const below = placed.find(({ top, left, right }) => top > core.bottom && left <= core.right && right >= core.left)
    const beside = placed.find(
      ({ top, bottom, left }) => left >= core.right && top <= core.bottom && bottom >= core.top,
    )
    // The header may also start again with no labels down its side.
    let right = core.right
    const isNew = (column: number): boolean =>
      !rows[core.top]!.slice(core.left + 1, core.right + 1).includes(cellOf(rows, core.top, column)) &&
      rows.slice(core.top, core.bottom + 1).some((row) => (row[column] ?? '') !== '')
    while (right < Math.min(bounds.right, (beside?.left ?? Infinity) - 1) && isNew(right + 1)) right++
    // Its own rows end with its title, where another table follows.
    let bottom = below ? below.top - 1 : bounds.bottom
    while (below && bottom > core.bottom && rows[bottom]!.filter((cell) => cell !== '').length < 2) bottom--
    return { sheet, core, range: { ...core, right, bottom } }
  })
}

const labelKey = (cell: Cell): string =>
  cell === '' || numberIn(cell) !== undefined || /^[-–—×]$/.test(String(cell)) ? '' : nameKey(String(cell))

function coreAt(keys: readonly (readonly string[])[], top: number, left: number): Range | undefined {
  const header = keys[top]!
  const columns = new Map<string, number>()
  for (let column = left + 1, gap = 0; column < header.length && gap < 3; column++) {
    if (columns.has(header[column]!)) break
    gap = header[column] ? 0 : gap + 1
    if (header[column]) columns.set(header[column]!, column)
  }
  const found = new Set<string>()
  let [bottom, right] = [top, left]
  for (let row = top + 1; row < keys.length && row <= bottom + 4; row++) {
    const key = keys[row]![left] ?? ''
    if (found.has(key)) break
    if (!columns.has(key)) {
      // Before the first quality, the same labels again are the true header, and this row is not.
      if (found.size === 0 && keys[row]!.some((other) => columns.has(other))) break
      continue
    }
    found.add(key)
    ;[bottom, right] = [row, Math.max(right, columns.get(key)!)]
  }
  return found.size > 1 ? { top, left, bottom, right } : undefined
}
