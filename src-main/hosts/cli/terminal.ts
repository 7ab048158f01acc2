import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { describeFault, languageOf, translator, type Message } from '@locales'
import { checkLimit } from '../../domain/limits'
import { at, Refusal, type Fault } from '../../domain/refusal'

export const locale =
  process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || Intl.DateTimeFormat().resolvedOptions().locale
export const words = translator(languageOf(locale))

/** Names come from files, and control characters in them must not drive the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ')

export const print = (text = ''): void => void process.stdout.write(`${printable(text)}\n`)
export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`)
export const warn = (message: Message | Fault): void =>
  void process.stderr.write(`${printable(describeFault(words, message))}\n`)

/** Columns of plain text. Those listed in `numeric` align to the right. */
export function printTable(rows: readonly (readonly string[])[], numeric: readonly number[] = []): void {
  const widths: number[] = []
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)))
  const right = new Set(numeric)
  const pad = (cell: string, column: number): string =>
    right.has(column) ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!)
  print(rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n'))
}

function withFile<T>(path: string, code: 'file.unreadable' | 'file.unwritable', work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (error instanceof Refusal) throw error
    const cause = (error as NodeJS.ErrnoException).code ?? ''
    throw new Refusal(code === 'file.unreadable' && cause === 'ENOENT' ? 'file.missing' : code, { path, cause })
  }
}

export const readInput = (path: string): { name: string; bytes: Uint8Array } =>
  withFile(path, 'file.unreadable', () => {
    at({ file: path }, () => checkLimit('fileMegabytes', statSync(path).size / 2 ** 20))
    return { name: path, bytes: readFileSync(path) }
  })

export function writeOutput(
  path: string,
  { bytes, warnings }: { bytes: Uint8Array; warnings: readonly Message[] },
): void {
  withFile(path, 'file.unwritable', () => writeFileSync(path, bytes))
  warnings.forEach(warn)
}
