import { catalogue, type MessageKey } from '@locales'
import { ZodError } from 'zod'
import { Refusal, type Fault } from '../../domain/refusal'
import { codeOf, asFileRefusal } from '../../storage/file/file-faults'
import { logError } from './log'

/** Any thrown thing as data for the user. */
export function faultOf(error: unknown): Fault {
  if (error instanceof Refusal) return error.fault
  if (error instanceof ZodError) {
    const { message, path } = error.issues[0]!
    const field = String(path.findLast((step) => typeof step === 'string') ?? '')
    if (Object.hasOwn(catalogue('en'), message)) return { code: message as MessageKey, field }
    return { code: 'error.badRequest', params: { detail: `${path.join('.')}: ${message}` }, field }
  }
  if (error instanceof RangeError && /allocation failed/i.test(error.message)) return { code: 'error.noMemory' }
  if (codeOf(error) === 'ERR_DLOPEN_FAILED') return { code: 'error.noSqlite', params: { cause: codeOf(error) } }
  return { code: 'error.unexpected', params: { detail: error instanceof Error ? error.message : String(error) } }
}

/** The same, and logged if it is a bug. An error of SQLite's is put down to the workspace at `path`. */
export function reportedFault(home: string, during: string, error: unknown, path?: string): Fault {
  const fault = faultOf(path && codeOf(error).startsWith('SQLITE_') ? asFileRefusal(error, path, 'read') : error)
  if (fault.code === 'error.unexpected') logError(home, during, error)
  return fault
}
