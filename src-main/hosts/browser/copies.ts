import { randomBytes } from 'node:crypto'
import { mkdtemp, open, rm, writeFile, type FileHandle } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { Reply } from '../../app/core/dispatch'
import { faultOf } from '../../app/core/faults'
import { Refusal } from '../../domain/refusal'
import { asFileRefusal } from '../../storage/file/file-faults'
import type { BrowserCommands } from '../bridge'
import type { Engine } from '../worker/engine'
import { copyName, passwordIn, saveCopy } from '../worker/save-copy'

export const COPIES_PATH = '/copies/'
const CLAIM_WITHIN_MS = 60_000

/**
 * Copies of the workspace, which a browser downloads as a stream, so that neither side holds one in memory.
 *
 * A download cannot carry the token, so each copy has a secret address of its own that works once.
 */
export class Copies {
  private readonly waiting = new Map<string, FileHandle>()

  constructor(private readonly engine: Engine) {}

  async prepare(input: unknown): Promise<Reply<BrowserCommands['browser.prepareCopy']['result']>> {
    try {
      const password = passwordIn(input)
      const name = await copyName(this.engine, password)
      const url = COPIES_PATH + randomBytes(24).toString('base64url')
      this.waiting.set(url, await this.write(password))
      setTimeout(() => void this.take(url)?.close(), CLAIM_WITHIN_MS).unref()
      return { ok: true, value: { name, url } }
    } catch (error) {
      return { ok: false, error: faultOf(error instanceof Refusal ? error : asFileRefusal(error, tmpdir(), 'write')) }
    }
  }

  /** Resolves to false if there is no copy at this address. */
  async send(url: string, response: ServerResponse): Promise<boolean> {
    const file = this.take(url)
    if (!file) return false
    response.writeHead(200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': (await file.stat()).size,
      'Content-Disposition': 'attachment',
      'Cache-Control': 'no-store',
    })
    // The user may cancel the download. The stream closes the file either way.
    await pipeline(file.createReadStream(), response).catch(() => {})
    return true
  }

  async close(): Promise<void> {
    await Promise.all([...this.waiting.keys()].map((url) => this.take(url)?.close()))
  }

  private take(url: string): FileHandle | undefined {
    const file = this.waiting.get(url)
    this.waiting.delete(url)
    return file
  }

  /** The file is deleted as soon as it is open, so a crash during the download leaves no personal data behind. */
  private async write(password?: string): Promise<FileHandle> {
    const folder = await mkdtemp(join(tmpdir(), 'rolecast-copy-'))
    try {
      const path = join(folder, 'copy')
      await writeFile(path, '', { mode: 0o600 })
      await saveCopy(this.engine, path, password)
      return await open(path)
    } finally {
      // Some Windows disks keep an open file's name until it is closed, and then only the empty folder stays.
      await rm(folder, { recursive: true, force: true }).catch(() => {})
    }
  }
}
