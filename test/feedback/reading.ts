import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder } from '../support/files'
import { outsideReader } from '../support/readers'

export const [pdftotext, unzip] = [outsideReader('pdftotext'), outsideReader('unzip')]

/** As Poppler reads it, on one line. */
export const pdfText = (bytes, ...flags) =>
  execFileSync(pdftotext, ['-layout', ...flags, '-', '-'], { input: bytes, encoding: 'utf8', stdio: 'pipe' }).replace(
    /\s+/g,
    ' ',
  )

/** Bytes by file name, as Info-ZIP unpacks them. */
export function unzipped(bytes) {
  const [path, folder] = [join(tempFolder(), 'pages.zip'), tempFolder()]
  writeFileSync(path, bytes)
  execFileSync(unzip, ['-q', path, '-d', folder], { env: { ...process.env, LC_ALL: 'C.UTF-8' } })
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]))
}
