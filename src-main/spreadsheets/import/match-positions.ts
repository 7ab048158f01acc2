import { nameKey } from '../../domain/names/names'
import { positionKey, positionLabel } from '../../domain/names/positions'
import type { PositionRecord } from './staffing/records'

export interface NamedPosition {
  readonly id: number
  readonly name: string
  readonly department: string
}

export interface PositionMatch {
  /** The stored positions and then the new ones, as they will be called after the import. */
  readonly positions: readonly NamedPosition[]
  /** Each record's index in `positions`. A record that could mean several has none. */
  readonly indexOf: ReadonlyMap<PositionRecord, number>
}

/**
 * Which position each record is about. A position is known by name and department, or by name alone where that name
 * occurs once in the files and once in the workspace.
 */
export function matchPositions(
  stored: readonly NamedPosition[],
  tables: readonly (readonly PositionRecord[])[],
): PositionMatch {
  const positions = stored.map(({ name, department }, id) => ({ id, name, department }))
  const byName = Map.groupBy(positions, ({ name }) => nameKey(name))
  const byLabel = new Map(stored.map((one, at) => [nameKey(positionLabel(stored, one)), positions[at]!]))
  const inFiles = Map.groupBy(tables.flat(), ({ name }) => nameKey(name))
  const indexOf = new Map<PositionRecord, number>()

  for (const table of tables) {
    const inTable = Map.groupBy(table, ({ name }) => nameKey(name))
    for (const record of table) {
      const { name, department } = record
      const key = nameKey(name)
      const namesakes = byName.get(key) ?? []
      const departments = new Set(inFiles.get(key)!.flatMap((one) => (one.department ? nameKey(one.department) : [])))
      const isShared = departments.size > 1 || inTable.get(key)!.length > 1 || namesakes.length > 1
      const wanted = positionKey({ name, department: department ?? '' })
      let match = isShared ? namesakes.find((one) => positionKey(one) === wanted) : namesakes[0]
      if (!match && isShared && !department && inTable.get(key)!.length === 1) continue
      if (namesakes.length === 0) match = byLabel.get(key)
      if (!match) {
        match = { id: positions.length, name, department: '' }
        positions.push(match)
        byName.set(key, [...namesakes, match])
      }
      // An empty cell clears a stored department, unless another table gives one or the name itself does.
      if (department || (department === '' && departments.size === 0 && nameKey(match.name) === key))
        match.department = department
      indexOf.set(record, match.id)
    }
  }
  return { positions, indexOf }
}
