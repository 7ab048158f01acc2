import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const made = []

/** A folder for one test, by its real path: macOS reaches it through a link, and Windows by a short name. */
export function tempFolder() {
  made.push(realpathSync.native(mkdtempSync(join(tmpdir(), 'rolecast-'))))
  return made.at(-1)
}

/** Runs after a file's last test, when every workspace is closed. Windows cannot delete a file that is open. */
export function removeTempFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
