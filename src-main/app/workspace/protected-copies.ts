import { copyFileSync, existsSync } from 'node:fs'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import { checkAgeHeader, decryptFile, encryptFile, isAgeFile } from '../../storage/file/age'
import { copyInto, createFile } from '../../storage/file/copy'
import { withFile } from '../../storage/file/file-faults'
import { isWorkspaceFile } from '../../storage/file/files'
import { replaceFile } from '../../storage/file/safe-write'
import { isSameFile } from '../../storage/file/same-file'
import { withScratchFile } from '../../storage/file/scratch'
import { Workspace } from '../../storage/workspace'

// SQLite reads and writes only plain files, so each way passes through a scratch file in the data folder. Nothing
// plain is ever put beside the protected copy, where a sync client or a memory stick might keep it.

export { isAgeFile as isProtectedCopy }

export interface ProtectedCopy {
  readonly path: string
  /** What the user knows it as, which for an uploaded file is not its path. */
  readonly name: string
}

interface Surroundings {
  readonly home: string
  readonly progress: Progress
}

/** Called once it is known that a password is worth asking for. */
export type Ask = () => string | Promise<string>

export async function saveProtectedCopy(
  { db, path }: Workspace,
  target: string,
  ask: Ask,
  { home, progress }: Surroundings,
): Promise<void> {
  if (isSameFile(target, path) || isWorkspaceFile(target))
    throw new Refusal('protected.overWorkspace', { path: target })
  const password = await ask()
  await withScratchFile(home, async (encrypted) => {
    await withScratchFile(home, (plain) => {
      withFile(home, 'write', () => copyInto(db, path, plain))
      const onProgress = (done: number): void => progress('progress.protecting', done)
      return encryptFile({ from: plain, to: encrypted, password, onProgress })
    })
    replaceFile(target, (temporary) => copyFileSync(encrypted, temporary))
  })
}

/** Runs `work` on the file at `path`, which the user knows as `name`. */
export function knownAs<T>(name: string, path: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Refusal) || error.fault.params?.path !== path) throw error
    throw new Refusal(error.fault.code, { ...error.fault.params, path: name })
  }
}

/** Gives `use` the workspace file that a protected copy holds, and deletes it afterwards. */
export async function withUnlocked<T>(
  { path, name }: ProtectedCopy,
  ask: Ask,
  { home, progress }: Surroundings,
  use: (plain: string) => T,
): Promise<T> {
  checkAgeHeader(path, name)
  const password = await ask()
  return withScratchFile(home, async (plain) => {
    const onProgress = (done: number): void => progress('progress.unlocking', done)
    await decryptFile({ from: path, to: plain, password, onProgress }, name)
    return knownAs(name, plain, () => use(plain))
  })
}

/** For a host with no session. */
export async function protectFile(path: string, target: string, ask: Ask, around: Surroundings): Promise<void> {
  const workspace = Workspace.open(path, { readOnly: true })
  try {
    await saveProtectedCopy(workspace, target, ask, around)
  } finally {
    workspace.close()
  }
}

/** Writes the workspace that a protected copy holds to a new file. */
export async function unprotectFile(path: string, target: string, ask: Ask, around: Surroundings): Promise<void> {
  if (existsSync(target)) throw new Refusal('file.exists', { path: target })
  if (!isAgeFile(path)) throw new Refusal(existsSync(path) ? 'protected.notOne' : 'file.missing', { path })
  await withUnlocked({ path, name: path }, ask, around, (plain) => {
    Workspace.open(plain, { readOnly: true }).close()
    createFile(target, (temporary) => copyFileSync(plain, temporary))
  })
}
