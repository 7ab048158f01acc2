import { createWriteStream } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { pipeline } from 'node:stream/promises'
import type { Reply } from '../../app/core/dispatch'
import { faultOf } from '../../app/core/faults'
import { asFileRefusal } from '../../storage/file/file-faults'
import { newScratchFile, removeScratchFile } from '../../storage/file/scratch'
import type { Engine } from '../worker/engine'

/** Opens the workspace or protected copy that is a request's body. It goes straight to disk, so any size will do. */
export async function openUploaded(engine: Engine, request: IncomingMessage, name: string): Promise<Reply> {
  let path: string | undefined
  try {
    path = newScratchFile(engine.home)
    // If the disk fails, the request must stay open for the reply.
    await pipeline(request.iterator({ destroyOnReturn: false }), createWriteStream(path))
    const reply = await engine.call('host.openUpload', { path, name })
    if (!reply.ok) removeScratchFile(path)
    return reply
  } catch (error) {
    request.resume()
    if (path) removeScratchFile(path)
    return { ok: false, error: faultOf(asFileRefusal(error, engine.home, 'write')) }
  }
}
