import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { translator } from '@locales'
import { noProgress } from '@main/domain/progress'
import { writeCsv } from '@main/spreadsheets/csv/write'
import { candidatesTable, positionsTable } from '@main/spreadsheets/export/inputs'
import { writeXlsx } from '@main/spreadsheets/xlsx/write'
import { inTempFolder, measureCommand } from '../command-line'
import { median, ms, printTable } from '../measure'
import { pool, SIZES, TRAITS } from '../pools'

const RUNS = 3
const CASES = [
  ['large', 'csv'],
  ['large', 'xlsx'],
  ['tenTimesLarge', 'csv'],
] as const

/** `rolecast import` into a new workspace: start-up, reading, scoring, the plan and saving. */
export const run = (): Promise<void> =>
  inTempFolder(async (folder) => {
    const words = translator('en')
    const rows: string[][] = []
    for (const family of ['ticks', 'graded'] as const) {
      let large = 0
      for (const [size, format] of CASES) {
        const inputs = pool(SIZES[size], family)
        const people = [candidatesTable(inputs, words)]
        writeFileSync(join(folder, 'positions.csv'), writeCsv([positionsTable(inputs, words)], 'en', noProgress))
        writeFileSync(
          join(folder, `people.${format}`),
          format === 'csv' ? writeCsv(people, 'en', noProgress) : writeXlsx(people, noProgress),
        )
        const runs = Array.from({ length: RUNS }, () => {
          const measured = measureCommand(
            folder,
            'import',
            'w.rolecast',
            '--positions',
            'positions.csv',
            '--candidates',
            `people.${format}`,
          )
          if (measured.status !== 0) throw new Error(measured.stderr)
          rmSync(join(folder, 'w.rolecast'))
          return measured
        })
        const time = median(runs.map(({ time }) => time))
        large ||= time
        rows.push([
          `${words.number(inputs.candidates.length)} × ${inputs.positions.length}`,
          family,
          format,
          ms(time),
          size === 'large' ? '' : `${(time / large).toFixed(1)}×`,
          `${Math.max(...runs.map(({ peakMegabytes }) => peakMegabytes))} MB`,
        ])
      }
    }
    console.log(`A grid of ${TRAITS} traits. The whole command, median of ${RUNS} runs.\n`)
    printTable(['Candidates × positions', 'Levels', 'File', 'Import and plan', 'Against large', 'Peak memory'], rows)
  })
