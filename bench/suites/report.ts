import { translator } from '@locales'
import { planPdf } from '@main/app/export/plan-pdf'
import { updateMatrix } from '@main/domain/fit/matrix'
import { planFor } from '@main/domain/plan/planner'
import { noProgress } from '@main/domain/progress'
import { ms, printTable, timed } from '../measure'
import { pool, SIZES } from '../pools'

const PLAIN = {
  weights: false,
  breakdowns: false,
  method: false,
  anonymous: false,
  date: '2026-01-01',
  paper: 'A4',
} as const
const EXTRAS = [{}, { weights: true, breakdowns: true, method: true }, { reasons: true, backups: true }]

export async function run(): Promise<void> {
  const rows: string[][] = []
  for (const size of [SIZES.usual, SIZES.large]) {
    const plan = planFor(updateMatrix(pool(size, 'graded')).matrix)
    const row = [`${size.candidates} × ${size.positions} × ${size.positions * size.seatsEach}`]
    for (const extras of EXTRAS) {
      row.push(ms(await timed(3, () => planPdf(plan, { ...PLAIN, ...extras }, translator('en'), noProgress))))
    }
    rows.push(row)
  }
  printTable(['Candidates × positions × seats', 'PDF', 'PDF with all appendices', 'PDF with reasons and backups'], rows)
}
