import { z } from 'zod'
import { cellAt, fitIn, isEligible } from '../../domain/fit/matrix'
import { byId, ratedTraitIds } from '../../domain/model'
import { compareNames, matcher } from '../../domain/names/names'
import { UNPLACED, type Plan } from '../../domain/plan/plan'
import { currentPost } from '../../domain/plan/transfers'
import type { Workspace } from '../../storage/workspace'
import { id, range } from '../core/schemas'
import { byField, fieldFilter, fieldMatcher } from '../fields/filter'
import { refuseIfProtected } from '../fields/values'

export const candidateFilter = range.extend({
  show: z.enum(['all', 'placed', 'unplaced', 'unavailable', 'unrated']).default('all'),
  /** Only those who must be placed, or only those who need not be. */
  mustPlace: z.boolean().optional(),
  where: z.array(fieldFilter).default([]),
  sort: z
    .discriminatedUnion('by', [
      z.object({ by: z.enum(['entry', 'name', 'position', 'fit', 'from']) }),
      z.object({ by: z.enum(['level', 'fitFor', 'field']), id }),
    ])
    .default({ by: 'entry' }),
  descending: z.boolean().default(false),
  /** Just these people, in this order, in place of a search. */
  only: z.array(id).optional(),
})

type Filter = Omit<z.output<typeof candidateFilter>, 'offset' | 'limit'>

function comparer({ matrix, columnOf }: Plan, { sort, descending }: Filter): (a: number, b: number) => number {
  const { candidates, positions } = matrix.inputs
  const byNumber = (value: (row: number) => number) => (a: number, b: number) => value(a) - value(b)
  switch (sort.by) {
    case 'entry':
      return (a, b) => a - b
    case 'name':
      return (a, b) => compareNames(candidates[a]!.name, candidates[b]!.name)
    case 'from': {
      const posts = candidates.map((person) => currentPost(matrix, person) ?? '')
      return (a, b) => compareNames(posts[a]!, posts[b]!)
    }
    case 'field': {
      const order = byField(sort.id, descending)
      return (a, b) => order(candidates[a]!, candidates[b]!)
    }
    case 'position':
      return byNumber((row) => (columnOf[row] === UNPLACED ? positions.length : columnOf[row]!))
    case 'fit':
      return byNumber((row) => (columnOf[row] === UNPLACED ? -1 : fitIn(cellAt(matrix, row, columnOf[row]!))))
    case 'level':
      return byNumber((row) => matrix.profiles[row]!.levels[sort.id] ?? -1)
    case 'fitFor': {
      const column = matrix.columnById.get(sort.id)
      return byNumber((row) => {
        const cell = column === undefined ? 0 : cellAt(matrix, row, column)
        return isEligible(cell) ? cell : -1
      })
    }
  }
}

function search(plan: Plan, filter: Filter): number[] {
  const { search, show, sort, descending, where, mustPlace } = filter
  const { candidates, fields } = plan.matrix.inputs
  const fieldById = byId(fields)
  // An order or a filter would give the values away as surely as a column.
  if (sort.by === 'field') refuseIfProtected(fieldById.get(sort.id), 'sort')
  for (const { id } of where) refuseIfProtected(fieldById.get(id), 'where')
  const tests = where.filter(({ id }) => fieldById.has(id)).map(fieldMatcher)
  if (mustPlace !== undefined) tests.push((person) => person.mustPlace === mustPlace)
  const matches = matcher(search)
  const shown: Record<Filter['show'], (row: number) => boolean> = {
    all: () => true,
    placed: (row) => plan.columnOf[row] !== UNPLACED,
    unplaced: (row) => plan.columnOf[row] === UNPLACED,
    unavailable: (row) => !candidates[row]!.available,
    unrated: (row) => ratedTraitIds(plan.matrix.profiles[row]!.levels).length === 0,
  }
  const compare = comparer(plan, filter)
  return [...candidates.keys()]
    .filter((row) => shown[show](row) && matches(candidates[row]!.name, candidates[row]!.externalId))
    .filter((row) => tests.every((passes) => passes(candidates[row]!)))
    .sort(descending ? (a, b) => compare(b, a) : compare)
}

const lastSearch = (): { key?: string; rows?: number[] } => ({})

/** The matrix rows that a list shows. Scrolling asks for the same list many times, so the last one is kept. */
export function findRows(workspace: Workspace, filter: Filter): readonly number[] {
  if (filter.only) return filter.only.flatMap((id) => workspace.plan.matrix.rowById.get(id) ?? [])
  const last = workspace.derive(lastSearch)
  const key = JSON.stringify([
    filter.search,
    filter.show,
    filter.sort,
    filter.descending,
    filter.where,
    filter.mustPlace,
  ])
  if (last.key !== key) Object.assign(last, { key, rows: search(workspace.plan, filter) })
  return last.rows!
}
