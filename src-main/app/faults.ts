import { catalogue, type MessageKey } from '@locales'
import { ZodError } from 'zod'
import { Refusal, type Fault } from '../domain/refusal'

/** Any thrown thing as data for the user. */
export function faultOf(error: unknown): Fault {
  if (error instanceof Refusal) return error.fault
  if (error instanceof ZodError) {
    const { message, path } = error.issues[0]!
    const field = String(path.findLast((step) => typeof step === 'string') ?? '')
    if (Object.hasOwn(catalogue('en'), message)) return { code: message as MessageKey, field }
    return { code: 'error.badRequest', params: { detail: `${path.join('.')}: ${message}` }, field }
  }
  return { code: 'error.unexpected', params: { detail: error instanceof Error ? error.message : String(error) } }
}
