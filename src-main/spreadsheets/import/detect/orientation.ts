import { filledCells, shareOf, type Cell, type Row } from '../../grid/cells'
import { looksRated } from '../staffing/marks'
import { headerKindOf, labelsRows, looseHeaderKindOf, type HeaderKind } from './headers'
import type { KnownNames } from './known-names'

const looksPersonal = (cell: Cell): boolean =>
  /^\p{Lu}[\p{Ll}'’-]+( \p{Lu}[\p{L}'’.-]*){1,2}$/u.test(String(cell).slice(0, 80))

/** Whether people or positions run across the columns, with traits down the side. */
export function runsAcross(rows: readonly Row[], known: KnownNames): boolean {
  const [header = [], ...body] = rows.slice(0, 200)
  const side = filledCells(body.map((row) => row[0] ?? ''))
  const [top, down] = [header.slice(1, 200).map(headerKindOf), side.map(headerKindOf)]
  const corner = headerKindOf(header[0] ?? '') ?? looseHeaderKindOf(String(header[0] ?? ''))
  const fields: (HeaderKind | undefined)[] = [
    'id',
    'list',
    'negativeList',
    'seats',
    'lastName',
    'kind',
    'person',
    'name',
    'position',
  ]
  // A required level may stand beside the people, and does not make this a row per trait.
  const people = header.slice(1, 200).filter((cell, at) => !top[at] && looksPersonal(cell))
  const rated = (cell: Cell): boolean =>
    shareOf(filledCells(body.map((row) => row[header.indexOf(cell)] ?? '')), looksRated) > 0.5
  if (corner === 'trait' && people.filter(rated).length > 1 && !top.some((concept) => fields.includes(concept)))
    return true
  if (
    top.some(
      (concept) =>
        fields.includes(concept) || ['level', 'weight', 'penalty', 'aliases', 'firstName'].includes(concept!),
    )
  )
    return false
  if (
    down.slice(0, 3).some((concept) => ['id', 'list', 'negativeList', 'seats', 'lastName', 'kind'].includes(concept!))
  )
    return true
  const heads = filledCells(header.slice(1, 200))
  if (heads.length === 0) return false
  const named = (cell: Cell): boolean => known.isPerson(cell) || known.isPosition(cell)
  const evidence =
    shareOf(side, known.isTrait) + shareOf(heads, named) - shareOf(heads, known.isTrait) - shareOf(side, named)
  if (Math.abs(evidence) > 0.25) return evidence > 0
  if (corner === 'trait' || corner === 'list') return true
  if (labelsRows(corner)) return false
  return top[0] === 'trait' || (shareOf(heads, looksPersonal) > 0.8 && shareOf(side, looksPersonal) < 0.5)
}
