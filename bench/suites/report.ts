import { translator } from '@locales'
import { updateMatrix } from '@main/domain/fit/matrix'
import { planFor } from '@main/domain/plan/planner'
import { planReport } from '@main/report/plan-report'
import { ms, printTable, timed } from '../measure'
import { pool, SIZES } from '../pools'

export async function run(): Promise<void> {
  const rows: string[][] = []
  for (const size of [SIZES.usual, SIZES.large]) {
    const plan = planFor(updateMatrix(pool(size, 'graded')).matrix)
    const row = [`${size.candidates} × ${size.positions} × ${size.positions * size.seatsEach}`]
    for (const all of [false, true]) {
      const options = { weights: all, breakdowns: all, method: all, anonymous: false, date: '2026-01-01' }
      row.push(ms(await timed(3, () => planReport(plan, { ...options, paper: 'A4' }, translator('en')))))
    }
    rows.push(row)
  }
  printTable(['Candidates × positions × seats', 'PDF', 'PDF with all appendices'], rows)
}
