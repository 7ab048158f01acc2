import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { LANGUAGES } from '@locales'
import { z } from 'zod'
import { withFile } from '../../storage/file/file-faults'
import { writeBytes } from '../../storage/file/safe-write'

export const THEMES = ['system', 'light', 'dark'] as const

// Each field falls back alone: a damaged file must never keep the app from starting.
const schema = z.object({
  language: z.enum(LANGUAGES).nullable().catch(null),
  theme: z.enum(THEMES).catch('system'),
  recent: z.array(z.string()).catch([]),
  /** The workspace to reopen at the next start. */
  open: z.string().nullable().catch(null),
})

export type Preferences = z.output<typeof schema>

const fileIn = (home: string): string => join(home, 'preferences.json')

export function readPreferences(home: string): Preferences {
  try {
    return schema.parse(JSON.parse(readFileSync(fileIn(home), 'utf8')))
  } catch {
    return schema.parse({})
  }
}

export function writePreferences(home: string, preferences: Preferences): void {
  withFile(fileIn(home), 'write', () => {
    mkdirSync(home, { recursive: true, mode: 0o700 })
    writeBytes(fileIn(home), JSON.stringify(preferences, null, 2))
  })
}
