import { once } from 'node:events'
import { readFileSync, statSync } from 'node:fs'
import { describeFault, languageOf, translator, type Message } from '@locales'
import { checkLimit } from '../../domain/limits'
import { at, type Fault } from '../../domain/refusal'
import { asFileRefusal } from '../../storage/file/file-faults'
import { progressLine } from './progress'

const BATCH = 1 << 16

export const locale =
  process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || Intl.DateTimeFormat().resolvedOptions().locale
export const words = translator(languageOf(locale))

const line = progressLine(process.stderr, words)
export const progress = line.show
process.on('exit', line.clear)

function write(stream: NodeJS.WriteStream, text: string): boolean {
  line.clear()
  return stream.write(text)
}

/** Blanks out control characters, so that a name from a file cannot send escape codes to the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ')

export const print = (text = ''): void => void write(process.stdout, `${printable(text)}\n`)
export const printJson = (value: unknown): void => void write(process.stdout, `${JSON.stringify(value, null, 2)}\n`)
export const warn = (message: Message | Fault): void =>
  void write(process.stderr, `${printable(describeFault(words, message))}\n`)

/** Streams text to standard output with backpressure, since the largest matrix does not fit in one string. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  let text = ''
  for (const piece of pieces) {
    if ((text += piece).length < BATCH) continue
    if (!write(process.stdout, text)) await once(process.stdout, 'drain')
    text = ''
  }
  write(process.stdout, text)
}

/** Columns of plain text, line by line. Those listed in `numeric` align to the right. `rows` is called twice. */
export function* tableLines(rows: () => Iterable<readonly string[]>, numeric: readonly number[]): Generator<string> {
  const widths: number[] = []
  for (const row of rows()) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)))
  const right = new Set(numeric)
  const pad = (cell: string, column: number): string =>
    right.has(column) ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!)
  for (const row of rows()) yield `${printable(row.map(pad).join('  ').trimEnd())}\n`
}

export const printTable = (rows: readonly (readonly string[])[], numeric: readonly number[] = []): void =>
  void write(process.stdout, [...tableLines(() => rows, numeric)].join(''))

export function readInput(path: string): { name: string; bytes: Uint8Array } {
  try {
    at({ file: path }, () => checkLimit('fileMegabytes', statSync(path).size / 2 ** 20))
    return { name: path, bytes: readFileSync(path) }
  } catch (error) {
    throw asFileRefusal(error, path, 'read')
  }
}
