import { safeFileName } from '../../app/core/file-names'
import { EXTENSION } from '../../app/core/home'
import { Refusal } from '../../domain/refusal'
import type { Engine } from './engine'

/** The file name to offer for a copy of the open workspace. */
export async function copyName(engine: Engine): Promise<string> {
  const reply = await engine.call('app.status', {})
  if (!reply.ok) throw new Refusal(reply.error.code, reply.error.params)
  if (!reply.status?.workspace) throw new Refusal('error.noWorkspace')
  return safeFileName(reply.status.workspace.settings.name) + EXTENSION
}

export async function saveCopy(engine: Engine, path: string): Promise<void> {
  const reply = await engine.call('host.saveCopy', { path })
  if (!reply.ok) throw new Refusal(reply.error.code, reply.error.params)
}
