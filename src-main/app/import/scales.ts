import type { Fault } from '../../domain/refusal'
import type { FoundTable } from '../../spreadsheets/import/sources'

/** Warns when the numbers of people and of positions are read on different scales, as when only one was confirmed. */
export function scaleWarnings(tables: readonly FoundTable[]): Fault[] {
  const scaled = (wanted: FoundTable['kind']): { top: number; found: FoundTable }[] =>
    tables.flatMap((found) => {
      const top = found.reading?.findings.settled.scale
      return found.kind === wanted && top ? { top, found } : []
    })
  return scaled('positions').flatMap(({ top, found }): Fault | [] => {
    const people = scaled('candidates').find((other) => other.top !== top)
    if (!people) return []
    return {
      code: 'import.note.twoScales',
      params: { people: people.top, positions: top },
      place: found.table!.place(),
    }
  })
}
