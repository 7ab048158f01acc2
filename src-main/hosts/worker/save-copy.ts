import { z } from 'zod'
import { safeFileName } from '../../app/core/file-names'
import { EXTENSION, PROTECTED_EXTENSION } from '../../app/core/home'
import { password } from '../../app/core/schemas'
import { Refusal } from '../../domain/refusal'
import type { Engine } from './engine'

const copyRequest = z.object({ password: password.optional() })

/** The password in a page's request for a copy, if it is to be a protected one. */
export const passwordIn = (input: unknown): string | undefined => copyRequest.parse(input ?? {}).password

/** The file name to offer for a copy of the open workspace. */
export async function copyName(engine: Engine, password?: string): Promise<string> {
  const reply = await engine.call('app.status', {})
  if (!reply.ok) throw new Refusal(reply.error.code, reply.error.params)
  if (!reply.status?.workspace) throw new Refusal('error.noWorkspace')
  return safeFileName(reply.status.workspace.settings.name) + EXTENSION + (password ? PROTECTED_EXTENSION : '')
}

export async function saveCopy(engine: Engine, path: string, password?: string): Promise<void> {
  const reply = await (password
    ? engine.call('host.saveProtectedCopy', { path, password })
    : engine.call('host.saveCopy', { path }))
  if (!reply.ok) throw new Refusal(reply.error.code, reply.error.params)
}
