import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

/** The path with its links resolved, as far as it exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
  }
}

/** Windows and macOS take names that differ in letter case or in the encoding of accents for one name. */
const asCompared = (path: string): string => (process.platform === 'linux' ? path : path.normalize().toLowerCase())

/** Everything that two names of one file have in common, or null if there is no such file. */
function detailsOf(path: string): string | null {
  try {
    const { dev, ino, nlink, size, mtimeNs, ctimeNs, birthtimeNs } = statSync(path, { bigint: true })
    return ino === 0n ? null : [dev, ino, nlink, size, mtimeNs, ctimeNs, birthtimeNs].join(' ')
  } catch {
    return null
  }
}

/**
 * Whether two paths lead to one file, which need not exist yet.
 *
 * Some network drives give every file the same inode number, or a new one each time. So the paths decide first, and
 * the number counts, for hard links and second mounts, only when the size and the times agree as well.
 */
export function isSameFile(first: string, second: string): boolean {
  if (asCompared(realPath(resolve(first))) === asCompared(realPath(resolve(second)))) return true
  const details = detailsOf(first)
  return details !== null && details === detailsOf(second)
}
