import type { MessageKey } from '@locales'
import { Refusal } from '../../domain/refusal'
import { Damage } from './damage'

type Access = 'read' | 'write'

/** SQLite's and the system's error codes by cause. The first match counts. */
const CAUSES: readonly (readonly [RegExp, MessageKey, Access?])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)$/, 'file.diskFull'],
  [/^(SQLITE_(BUSY|LOCKED)|EBUSY)/, 'file.locked'],
  [/^SQLITE_(CORRUPT|NOTADB|IOERR_SHORT_READ)/, 'file.damaged'],
  [
    /^(SQLITE_(NOMEM|TOOBIG|IOERR_NOMEM)|ERR_(MEMORY_ALLOCATION_FAILED|STRING_TOO_LONG|BUFFER_TOO_LARGE))$/,
    'file.noMemory',
  ],
  [/^(ERR_DLOPEN_FAILED|MODULE_NOT_FOUND)$/, 'error.noSqlite'],
  [/^SQLITE_READONLY_DBMOVED$/, 'file.gone'],
  [/^SQLITE_READONLY_ROLLBACK$/, 'file.interrupted'],
  [/^SQLITE_READONLY_DIRECTORY$/, 'file.folderReadOnly'],
  [/^SQLITE_READONLY/, 'file.readOnly'],
  [/^(ENOENT|ENOTDIR)$/, 'file.missing', 'read'],
  [/^(EACCES|EPERM)$/, 'file.forbidden', 'read'],
  // SQLite cannot open the journal that it keeps beside the file.
  [/^(EACCES|EPERM|EROFS|SQLITE_CANTOPEN)$/, 'file.folderReadOnly', 'write'],
  [/^(SQLITE_IOERR|EIO$|EFBIG$)/, 'file.writeFailed', 'write'],
  [/^(SQLITE_(IOERR|CANTOPEN)|E[A-Z]+$)/, 'file.unreadable', 'read'],
  [/^E[A-Z]+$/, 'file.unwritable', 'write'],
]

export const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '')

export const isRefusal = (error: unknown, ...codes: readonly MessageKey[]): error is Refusal =>
  error instanceof Refusal && codes.includes(error.fault.code)

/** A refusal that names the file and the cause, if the error is about a file. Otherwise the error itself. */
export function asFileRefusal(error: unknown, path: string, access: Access): unknown {
  const cause = codeOf(error)
  const match = CAUSES.find(([pattern, , only = access]) => only === access && pattern.test(cause))
  return match ? new Refusal(match[1], { path, cause }) : error
}

export function withFile<T>(path: string, access: Access, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw asFileRefusal(error, path, access)
  }
}

/** For reading what a file holds: contents that break the format's rules are refused as damage, and nothing else is. */
export function asDamagedOnError<T>(path: string, work: () => T): T {
  try {
    return withFile(path, 'read', work)
  } catch (error) {
    throw error instanceof Damage || isRefusal(error, 'error.gone') ? new Refusal('file.damaged', { path }) : error
  }
}
