import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { app } from 'electron'
import { z } from 'zod'
import { writeBytes } from '../../storage/file/safe-write'

const schema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).nullable().catch(null),
  maximized: z.boolean().catch(false),
  /** The folder last used in a file dialog. Electron's dialogs do not remember it. */
  folder: z.string().nullable().catch(null),
})

/** Window state kept between runs. Errors in reading or writing it are ignored. */
export type Memory = z.output<typeof schema>

const file = (): string => join(app.getPath('userData'), 'window.json')

export function recall(): Memory {
  try {
    return schema.parse(JSON.parse(readFileSync(file(), 'utf8')))
  } catch {
    return schema.parse({})
  }
}

export function remember(patch: Partial<Memory>): void {
  try {
    writeBytes(file(), JSON.stringify({ ...recall(), ...patch }))
  } catch {
    // The next run starts from the defaults.
  }
}
