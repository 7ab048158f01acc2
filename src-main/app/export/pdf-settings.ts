import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { withFile } from '../../storage/file/file-faults'
import { writeBytes } from '../../storage/file/safe-write'
import { pdfOptions, shortText } from '../core/schemas'

/** What is the same on every PDF that this user makes. It is kept apart from the preferences, as a logo is large. */
export const pdfSettings = z.object({
  paper: pdfOptions.shape.paper,
  organisation: shortText.default(''),
  author: shortText.default(''),
  /** A PNG or a JPEG in base64, or empty. */
  logo: z.base64().default(''),
})

export type PdfSettings = z.output<typeof pdfSettings>

const fileIn = (home: string): string => join(home, 'pdf-settings.json')

export function readPdfSettings(home: string): PdfSettings {
  try {
    return pdfSettings.parse(JSON.parse(readFileSync(fileIn(home), 'utf8')))
  } catch {
    return pdfSettings.parse({})
  }
}

export function writePdfSettings(home: string, settings: PdfSettings): void {
  withFile(fileIn(home), 'write', () => {
    mkdirSync(home, { recursive: true, mode: 0o700 })
    writeBytes(fileIn(home), JSON.stringify(settings, null, 2))
  })
}
