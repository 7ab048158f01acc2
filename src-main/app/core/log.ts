import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { version } from '../../../package.json'
import { Refusal } from '../../domain/refusal'

const ROTATE_AT_BYTES = 512 * 1024
const FRAMES_KEPT = 12
/** A script's name and a place in it, at the end of a line of a V8, Firefox or Safari stack. */
const FRAME = /(?:^\s+at |@).*?([\w.-]+\.(?:[cm]?js|ts|vue):\d+:\d+)\)?$/

export const logFile = (home: string): string => join(home, 'logs', 'rolecast.log')

const ifLike = (pattern: RegExp, value: unknown): string | undefined =>
  typeof value === 'string' && pattern.test(value) ? value : undefined

/** An error's message may quote a name, and a folder may be named after someone, so neither is kept. */
function impersonal(error: unknown): object {
  const { name, code, message, stack } = Object(error) as Record<string, unknown>
  const trace = typeof stack === 'string' ? stack.replace(String(message ?? ''), '') : ''
  return {
    error: ifLike(/^\w{0,40}Error$/, name),
    code: error instanceof Refusal ? error.fault.code : ifLike(/^(E[A-Z]{2,14}|(ERR|SQLITE)_[A-Z_]{2,60})$/, code),
    frames: trace
      .split('\n')
      .flatMap((line) => FRAME.exec(line.slice(-500))?.[1] ?? [])
      .slice(0, FRAMES_KEPT),
  }
}

/** Adds a line to the local log. `during` is a fixed word, such as a command's name, never a user's text. */
export function logError(home: string, during: string, error: unknown): void {
  const file = logFile(home)
  const entry = { time: new Date().toISOString(), version, platform: process.platform, during, ...impersonal(error) }
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
    if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > ROTATE_AT_BYTES) renameSync(file, `${file}.old`)
    appendFileSync(file, `${JSON.stringify(entry)}\n`)
  } catch {
    // The error itself is shown to the user; a log that cannot be written must not hide it.
  }
}
