import { copyFileSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import { Refusal } from '../../domain/refusal'
import { checkAgeHeader } from '../../storage/file/age'
import { createFile } from '../../storage/file/copy'
import { removeScratchFile } from '../../storage/file/scratch'
import { EXTENSION, freeWorkspacePath, PROTECTED_EXTENSION } from '../core/home'
import type { Session } from '../session/session'
import { isProtectedCopy, knownAs, withUnlocked, type ProtectedCopy } from './protected-copies'

// Opening files that cannot be worked on where they are: a browser's uploads, and protected copies.

/** A protected copy that waits for its password. */
export interface Locked extends ProtectedCopy {
  /** Whether it is a scratch file, to delete when it is no longer wanted. */
  readonly uploaded: boolean
}

/** Copies the file at `source` into the data folder and opens it there. */
function openAsCopy(session: Session, source: string, name: string): void {
  const path = freeWorkspacePath(session.home, basename(basename(name, PROTECTED_EXTENSION), EXTENSION))
  createFile(path, (temporary) => copyFileSync(source, temporary))
  try {
    knownAs(name, path, () => session.open(path))
  } catch (error) {
    rmSync(path)
    if (error instanceof Refusal && session.rescue) session.offer({ ...session.rescue, fault: error.fault })
    throw error
  }
}

function askForPassword(session: Session, locked: Locked): void {
  checkAgeHeader(locked.path, locked.name)
  session.awaitPassword(locked)
}

/** Opens a workspace in place. For a protected copy, the status then asks for its password. */
export function openPath(session: Session, path: string): void {
  if (isProtectedCopy(path)) askForPassword(session, { path, name: basename(path), uploaded: false })
  else session.open(path)
}

/** The same for a scratch file, which this takes over. */
export function openUpload(session: Session, path: string, name: string): void {
  try {
    if (isProtectedCopy(path)) askForPassword(session, { path, name, uploaded: true })
    else openAsCopy(session, path, name)
  } finally {
    if (session.locked?.path !== path) removeScratchFile(path)
  }
}

/** After a refusal the copy goes on waiting, so that the user can try again. */
export async function unlock(session: Session, password: string): Promise<void> {
  const { locked } = session
  if (!locked) throw new Refusal('error.gone')
  await withUnlocked(
    locked,
    () => password,
    session,
    (plain) => openAsCopy(session, plain, locked.name),
  )
}
