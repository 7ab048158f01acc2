import { isAppointable, updateMatrix } from '@main/domain/matrix'
import { seededRandom } from '@main/domain/random'
import { FORBIDDEN, type Problem } from '@main/solver/problem'
import { pool, type Family, type Size } from './pools'

/** A made-up pool as the solver's numbers, with a share of the pairs ruled out at random. */
export function poolProblem(size: Size, family: Family, ineligible = 0): Problem {
  const random = seededRandom(2)
  const { cells } = updateMatrix(pool(size, family)).matrix
  return {
    rows: size.candidates,
    columns: size.positions,
    scores: new Int32Array(cells).map((cell) => (isAppointable(cell) && random() >= ineligible ? cell : FORBIDDEN)),
    seats: new Int32Array(size.positions).fill(size.seatsEach),
    bonus: new Float64Array(size.positions),
  }
}
