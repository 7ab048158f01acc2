import { pairAnswer, rivalsFor } from '@main/app/explain/pair-answer'
import { backupOf, firmnessOf } from '@main/domain/explain/firmness'
import { updateMatrix } from '@main/domain/fit/matrix'
import { UNPLACED } from '@main/domain/plan/plan'
import { planFor, replan } from '@main/domain/plan/planner'
import { ms, printTable, timed } from '../measure'
import { pool, SIZES } from '../pools'

/** Each run starts from the bare plan, as the first question after an edit does. */
export async function run(): Promise<void> {
  const rows: string[][] = []
  for (const family of ['ticks', 'graded'] as const) {
    const plan = planFor(updateMatrix(pool(SIZES.large, family)).matrix)
    const appointed = [...plan.columnOf.keys()].filter((row) => plan.columnOf[row] !== UNPLACED)
    const fresh = Array.from({ length: 26 }, () => replan(plan, plan.matrix.inputs))
    const one = await timed(21, (at) => {
      const plan = fresh.pop()!
      return [pairAnswer(plan, appointed[at]!, at), rivalsFor(plan, appointed[at]!, at)]
    })
    const all = await timed(5, () => {
      const plan = fresh.pop()!
      return appointed.map((row) => [firmnessOf(plan, row), backupOf(plan, row)])
    })
    rows.push([`large, ${family}`, ms(one), ms(all)])
  }
  printTable(['Pool', 'One answer', 'Firmness and backups, whole plan'], rows)
}
