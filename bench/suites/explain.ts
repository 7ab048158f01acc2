import { pairAnswer, rivalsFor } from '@main/app/explain/pair-answer'
import { alternativesOf } from '@main/domain/explain/alternatives'
import { backupOf, firmnessOf } from '@main/domain/explain/firmness'
import { updateMatrix } from '@main/domain/fit/matrix'
import { planFor, UNPLACED } from '@main/domain/plan/plan'
import { ms, printTable, timed } from '../measure'
import { pool, SIZES } from '../pools'

/** Each run starts from the bare plan, as the first question after an edit does. */
export async function run(): Promise<void> {
  const rows: string[][] = []
  for (const family of ['ticks', 'graded'] as const) {
    const plan = planFor(updateMatrix(pool(SIZES.large, family)).matrix)
    const appointed = [...plan.columnOf.keys()].filter((row) => plan.columnOf[row] !== UNPLACED)
    const one = await timed(21, (at) => {
      const alternatives = alternativesOf(plan)
      return [pairAnswer(plan, alternatives, appointed[at]!, at), rivalsFor(plan, alternatives, appointed[at]!, at)]
    })
    const all = await timed(5, () => {
      const alternatives = alternativesOf(plan)
      return appointed.map((row) => [firmnessOf(plan, alternatives, row), backupOf(plan, alternatives, row)])
    })
    rows.push([`large, ${family}`, ms(one), ms(all)])
  }
  printTable(['Pool', 'One answer', 'Firmness and backups, whole plan'], rows)
}
