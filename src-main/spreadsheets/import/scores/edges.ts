import { Refusal, type Fault } from '../../../domain/refusal'
import { placeIn, type Sheet } from '../../grid/cells'
import type { Summary } from '../detect/sums'
import { edgeOf, type Axis, type Edge } from './edge-evidence'
import { edgeRule } from './edge-rules'
import type { ScoreLayout } from './layout'
import type { EdgeChoices, EdgeMeaning } from './questions'

interface Verdict {
  readonly axis: Axis
  readonly edge: Edge | undefined
  readonly chosen: boolean
  readonly meaning: EdgeMeaning | 'ask'
  readonly why?: Summary | 'statistic' | 'word' | 'scale' | 'corner'
}

function withMeaning(sheet: Sheet, layout: ScoreLayout, { axis, meaning, chosen, edge }: Verdict): ScoreLayout {
  if (meaning === 'scores') return layout
  const isRow = axis === 'row'
  const line = (isRow ? layout.rows : layout.columns).at(-1)
  const rest = isRow ? { rows: layout.rows.slice(0, -1) } : { columns: layout.columns.slice(0, -1) }
  const place = isRow ? placeIn(sheet, line) : placeIn(sheet, undefined, line)
  const text = String(edge?.label || (place.column ?? place.row)).slice(0, 60)
  const noted = (code: Fault['code']): Fault[] => [...layout.notes, { code, params: { text }, place }]
  if (meaning === 'ignore')
    return { ...layout, ...rest, notes: noted(chosen ? 'tables.note.chosen' : 'tables.note.sums') }
  const notes = chosen ? layout.notes : noted(isRow ? 'tables.note.seats' : 'tables.note.supply')
  return { ...layout, ...rest, ...(isRow ? { seatsRow: line } : { supplyColumn: line }), notes }
}

/** An answer about an edge that was already taken for quantities by its label overrules the label. */
function reopened(layout: ScoreLayout, { lastRow, lastColumn }: EdgeChoices): ScoreLayout {
  const { rows, columns, seatsRow, supplyColumn } = layout
  return {
    ...layout,
    ...(lastRow && seatsRow !== undefined && { rows: [...rows, seatsRow], seatsRow: undefined }),
    ...(lastColumn && supplyColumn !== undefined && { columns: [...columns, supplyColumn], supplyColumn: undefined }),
  }
}

/** Settles what the last row and column hold, or refuses with the question. */
export function withEdges(sheet: Sheet, found: ScoreLayout, choices: EdgeChoices): ScoreLayout {
  let layout = reopened(found, choices)
  const given = { row: choices.lastRow, column: choices.lastColumn }
  const verdict = (axis: Axis): Verdict => {
    const edge = layout.rows.length > 0 && layout.columns.length > 0 ? edgeOf(sheet, layout, axis) : undefined
    const rule = given[axis] ? undefined : edgeRule(edge)
    const why = rule?.why === 'summary' ? edge!.summary : rule?.why
    return { axis, edge, chosen: given[axis] !== undefined, meaning: given[axis] ?? rule?.meaning ?? 'scores', why }
  }
  // What the user has said of one edge is evidence about the other.
  const axes = ['row', 'column'] as const
  for (const axis of axes) if (given[axis]) layout = withMeaning(sheet, layout, verdict(axis))
  const open = axes.filter((axis) => !given[axis]).map(verdict)
  const [row, column] = axes.map((axis) => open.find((one) => one.axis === axis))
  const params = {
    row: String(row?.edge?.label ?? '').slice(0, 60),
    column: String(column?.edge?.label ?? '').slice(0, 60),
  }
  const doubted = open.find(({ meaning }) => meaning === 'ask')
  // An empty corner between two lines of whole numbers makes them a pair: if one holds quantities, so does the other.
  const paired =
    open.length === 2 &&
    open.every(
      ({ edge }) =>
        edge?.corner === 'empty' && edge.whole && !edge.otherGaps && !edge.inSeries && !edge.facesQuantities,
    )
  if (doubted) {
    const both = paired || open.filter(({ meaning }) => meaning === 'ask').length === 2
    const place = placeIn(
      sheet,
      both || doubted === row ? layout.rows.at(-1) : undefined,
      both || doubted === column ? layout.columns.at(-1) : undefined,
    )
    throw new Refusal(`tables.ask.${both ? 'both' : doubted.axis}`, { ...params, why: doubted.why! }, { place })
  }
  if (paired && open.every(({ meaning }) => meaning === 'scores'))
    return { ...layout, notes: [...layout.notes, { code: 'tables.note.emptyCorner', params, place: placeIn(sheet) }] }
  return open.reduce((settled, one) => withMeaning(sheet, settled, one), layout)
}
