import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { codeOf, withFile } from './file-faults'
import { retryWhileBusy } from './safe-write'

// Files that are needed for a moment and may hold personal data. They are kept in the private data folder, each in a
// folder named after its process, so that what a killed process left can be told from what a running one is using.

const folderIn = (home: string): string => join(home, 'scratch')

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

/** Deletes the scratch files of processes that have ended, and with `own` this one's too. */
export function sweepScratch(home: string, { own = false } = {}): void {
  try {
    for (const name of readdirSync(folderIn(home))) {
      const pid = Number.parseInt(name)
      if (pid === process.pid ? own : !isRunning(pid))
        rmSync(join(folderIn(home), name), { recursive: true, force: true })
    }
  } catch {
    // Usually there is no such folder. Otherwise the next sweep tries again.
  }
}

/** A path at which no file exists yet. */
export function newScratchFile(home: string): string {
  sweepScratch(home)
  return withFile(home, 'write', () => {
    mkdirSync(folderIn(home), { recursive: true, mode: 0o700 })
    return join(mkdtempSync(join(folderIn(home), `${process.pid}-`)), 'file')
  })
}

export const removeScratchFile = (path: string): void =>
  retryWhileBusy(() => rmSync(dirname(path), { recursive: true, force: true }))

export async function withScratchFile<T>(home: string, use: (path: string) => T | Promise<T>): Promise<T> {
  const path = newScratchFile(home)
  try {
    return await use(path)
  } finally {
    removeScratchFile(path)
  }
}
