import { fitIn, updateMatrix } from '@main/domain/fit/matrix'
import { FULL_FIT } from '@main/domain/model'
import { seededRandom } from '@main/domain/random'
import { formulate } from '@main/domain/plan/hungarian/formulation'
import type { Problem } from '@main/solver/problem'
import { pool, type Family, type Size } from './pools'

/** A made-up pool's fits as plain arrays, with a share of the pairs ruled out at random. */
export function poolFits(size: Size, family: Family, ineligible = 0): (number | null)[][] {
  const random = seededRandom(2)
  const { cells } = updateMatrix(pool(size, family)).matrix
  return Array.from({ length: size.candidates }, (_, row) => {
    const fits: (number | null)[] = []
    for (let column = 0; column < size.positions; column++) {
      fits.push(random() < ineligible ? null : fitIn(cells[row * size.positions + column]!) / FULL_FIT)
    }
    return fits
  })
}

/** A made-up pool as the app hands it to the solver, and the same with "fill most seats first". */
export function poolProblems(size: Size, family: Family): { plain: Problem; fillFirst: Problem } {
  const inputs = pool(size, family)
  const { matrix } = updateMatrix(inputs)
  const filling = { ...inputs, settings: { ...inputs.settings, fillFirst: true } }
  return { plain: formulate(matrix).problem, fillFirst: formulate(updateMatrix(filling, matrix).matrix).problem }
}
