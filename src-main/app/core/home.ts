import { mkdirSync, existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { withFile } from '../../storage/file/file-faults'
import { safeFileName } from './file-names'

export const EXTENSION = '.rolecast'
/** Follows `EXTENSION` in the name of a protected copy. */
export const PROTECTED_EXTENSION = '.age'

/** The app's data folder. Every host uses the same one. */
export function homeFolder(): string {
  const { ROLECAST_HOME, APPDATA, XDG_DATA_HOME } = process.env
  if (ROLECAST_HOME) return resolve(ROLECAST_HOME)
  if (process.platform === 'win32') return join(APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Rolecast')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Rolecast')
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'rolecast')
}

/** A path that is not in use yet, for a workspace that the user did not place. */
export function freeWorkspacePath(home: string, name: string): string {
  const folder = join(home, 'workspaces')
  withFile(folder, 'write', () => mkdirSync(folder, { recursive: true, mode: 0o700 }))
  for (let number = 1; ; number++) {
    const path = join(folder, `${safeFileName(name)}${number > 1 ? ` ${number}` : ''}${EXTENSION}`)
    if (!existsSync(path)) return path
  }
}
