import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { LIMITS } from '@main/domain/limits'
import { noProgress } from '@main/domain/progress'
import { writeCsv } from '@main/spreadsheets/csv/write'
import type { OutCell, OutTable } from '@main/spreadsheets/grid/out-table'
import { writeXlsx } from '@main/spreadsheets/xlsx/write'
import { inTempFolder, measureCommand } from '../command-line'
import { ms, printTable } from '../measure'

const table = (headers: string[], rowCount: number, rowAt: (row: number) => OutCell[]): OutTable[] => [
  { name: 'Sheet', columns: headers.map((header) => ({ header })), rowCount, rowAt },
]

function people(count: number, traits: number): OutTable[] {
  const names = Array.from({ length: traits }, (_, at) => `Craft ${at}`)
  return table(['Name', ...names], count, (row) => [`Person ${row}`, ...names.map((_, at) => (row + at) % 6)])
}

const positions = (count: number): OutTable[] =>
  table(['Position', 'Qualities'], count, (row) => [`Job ${row}`, 'Craft 0'])
const csv = (tables: OutTable[]): Uint8Array => writeCsv(tables, 'en', noProgress)

/** A workbook whose directory gives this unpacked size for its sheet. */
function declaring(workbook: Uint8Array, size: number): Buffer {
  const bytes = Buffer.from(workbook)
  bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 22)
  return bytes
}

/** How long `rolecast import` takes to refuse a file just past each limit, start-up included. */
export const run = (): Promise<void> =>
  inTempFolder(async (folder) => {
    const rows: string[][] = []
    function refuse(what: string, says: RegExp, files: Record<string, Uint8Array | number>): void {
      for (const [kind, content] of Object.entries(files)) {
        writeFileSync(join(folder, kind), typeof content === 'number' ? '' : content)
        if (typeof content === 'number') truncateSync(join(folder, kind), content)
      }
      const { status, stderr, time, peakMegabytes } = measureCommand(
        folder,
        'import',
        'w.rolecast',
        ...Object.keys(files).flatMap((kind) => [`--${kind}`, kind]),
      )
      if (status !== 2 || !says.test(stderr)) throw new Error(`${what} was not refused as expected: ${stderr}`)
      rows.push([what, ms(time), `${peakMegabytes} MB`])
    }

    const workbook = writeXlsx(people(LIMITS.candidates + 1, 60), noProgress)
    refuse('200,001 candidates with 60 traits, CSV', /200,000 candidates/, {
      candidates: csv(people(LIMITS.candidates + 1, 60)),
    })
    refuse('200,001 candidates with 60 traits, xlsx', /200,000 candidates/, { candidates: workbook })
    refuse('5,001 positions', /5,000 positions/, { positions: csv(positions(LIMITS.positions + 1)) })
    refuse('100,001 × 500 pairs, with 60 traits', /number of positions can be at most 50,000,000/, {
      positions: csv(positions(500)),
      candidates: csv(people(100_001, 60)),
    })
    refuse('201 traits in a position', /200 traits/, {
      positions: csv(table(['Position', 'Quality'], LIMITS.qualities + 1, (row) => ['Job', `Craft ${row}`])),
    })
    refuse('A file of 201 MB', /200 MB/, { candidates: 201 * 2 ** 20 })
    refuse('A workbook that declares 2 GB unpacked', /1 GB/, { candidates: declaring(workbook, 2 ** 31) })
    refuse('A workbook that unpacks to more than it declares', /damaged/, { candidates: declaring(workbook, 1000) })
    printTable(['Input', 'Refused in', 'Peak memory'], rows)
  })
