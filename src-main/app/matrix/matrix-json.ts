import { cellAt, isEligible } from '../../domain/fit/matrix'
import { FULL_FIT } from '../../domain/model'
import { positionLabel } from '../../domain/names/positions'
import type { Plan } from '../../domain/plan/plan'

/**
 * The public JSON of `rolecast matrix`, in pieces, since it can be too long for one string. Each candidate's fits are
 * one line. Fields may be added, but never renamed or removed.
 */
export function* matrixJson({ matrix }: Plan): Generator<string> {
  const { candidates, positions } = matrix.inputs
  const lists = {
    candidates: candidates.map(({ name }) => name),
    candidateIds: candidates.map(({ externalId }) => externalId || null),
    positions: positions.map((position) => positionLabel(positions, position)),
  }
  yield '{\n'
  for (const [key, list] of Object.entries(lists)) yield `  "${key}": ${JSON.stringify(list)},\n`
  yield '  "fit": ['
  for (const row of candidates.keys()) {
    const cells = positions.map((_, column) => cellAt(matrix, row, column))
    yield `${row > 0 ? ',' : ''}\n    ${JSON.stringify(cells.map((cell) => (isEligible(cell) ? cell / FULL_FIT : null)))}`
  }
  yield '\n  ]\n}\n'
}
