import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { extractAll } from '@electron/asar'
import { printTable } from '../measure'

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`

function sizeRow(label: string, folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path))
  const bytes = Buffer.concat(paths.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path)))
  return [label, megabytes(bytes.length), megabytes(gzipSync(bytes).length)]
}

/** What the desktop package adds to Electron's own files. */
export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'rolecast-'))
  try {
    const output = execFileSync(process.execPath, ['scripts/pack-offline.js', folder], { encoding: 'utf8' })
    const [resources, app] = [output.trim().split('\n').at(-1)!, join(folder, 'app')]
    extractAll(join(resources, 'app.asar'), app)
    printTable(
      ['Added to Electron', 'On disk', 'Gzipped'],
      [
        sizeRow('In all', resources),
        sizeRow('The page, with its font', join(app, 'dist/renderer')),
        sizeRow('The main process, with bundled libraries', join(app, 'dist/main')),
        sizeRow('SQLite, HiGHS, the PDF libraries and their font', join(app, 'node_modules')),
      ],
    )
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
