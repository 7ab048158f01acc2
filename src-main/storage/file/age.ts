import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { open, writeFile } from 'node:fs/promises'
import { Refusal } from '../../domain/refusal'
import { asFileRefusal, codeOf, withFile } from './file-faults'

// Files encrypted with a password in the age format (age-encryption.org/v1). They pass through memory a piece at a time.

const MAGIC = 'age-encryption.org/v1\n'
const WITH_PASSWORD = `${MAGIC}-> scrypt `
const AS_TEXT = '-----BEGIN AGE ENCRYPTED FILE-----'
/** A header with a password takes about 150 bytes. */
const HEADER_BYTES = 512
const PIECE_BYTES = 1 << 20
/** The library tells a wrong password from other faults only by this message. */
const NO_MATCH = /^no identity matched/

type Bytes = ReadableStream<Uint8Array>

export interface Conversion {
  readonly from: string
  readonly to: string
  readonly password: string
  /** Told the fraction done. It may throw to stop the work. */
  readonly onProgress: (done: number) => void
}

function startOf(path: string): string {
  const start = Buffer.alloc(HEADER_BYTES)
  const file = openSync(path, 'r')
  try {
    return start.toString('latin1', 0, readSync(file, start))
  } finally {
    closeSync(file)
  }
}

/** By its first bytes, whatever its name. A file that cannot be read is left for its opener to explain. */
export function isAgeFile(path: string): boolean {
  try {
    const start = statSync(path).isFile() ? startOf(path) : ''
    return start.startsWith(AS_TEXT) || (start.length > 0 && MAGIC.startsWith(start.slice(0, MAGIC.length)))
  } catch {
    return false
  }
}

/** Refuses an age file that no password could open, before anyone is asked for one. Messages call it `name`. */
export function checkAgeHeader(path: string, name: string): void {
  const start = withFile(name, 'read', () => startOf(path))
  if (!WITH_PASSWORD.startsWith(start.slice(0, WITH_PASSWORD.length)))
    throw new Refusal('protected.otherKind', { path: name })
  if (!/\n--- .+\n/.test(start)) throw new Refusal('protected.damaged', { path: name })
}

async function convert(
  { from, to, onProgress }: Conversion,
  transform: (bytes: Bytes) => Promise<Bytes>,
): Promise<void> {
  const unreadable = (error: unknown): never => {
    throw asFileRefusal(error, from, 'read')
  }
  onProgress(0)
  const source = await open(from).catch(unreadable)
  try {
    const { size } = await source.stat()
    let done = 0
    const bytes = new ReadableStream<Uint8Array>({
      async pull(controller) {
        const { buffer, bytesRead } = await source.read(Buffer.allocUnsafe(PIECE_BYTES)).catch(unreadable)
        if (bytesRead === 0) return controller.close()
        controller.enqueue(buffer.subarray(0, bytesRead))
        onProgress((done += bytesRead) / size)
      },
    })
    await writeFile(to, await transform(bytes))
  } catch (error) {
    throw asFileRefusal(error, to, 'write')
  } finally {
    await source.close()
  }
}

export async function encryptFile(conversion: Conversion): Promise<void> {
  const encrypter = new (await import('age-encryption')).Encrypter()
  encrypter.setPassphrase(conversion.password)
  await convert(conversion, (bytes) => encrypter.encrypt(bytes))
}

/** A cut shows only at the end, so after a refusal `to` may hold a part, which the caller must delete. */
export async function decryptFile(conversion: Conversion, name: string): Promise<void> {
  checkAgeHeader(conversion.from, name)
  const decrypter = new (await import('age-encryption')).Decrypter()
  decrypter.addPassphrase(conversion.password)
  try {
    await convert(conversion, (bytes) => decrypter.decrypt(bytes))
  } catch (error) {
    if (error instanceof Refusal || codeOf(error) || /allocation failed/i.test(String(error))) throw error
    if (!NO_MATCH.test((error as Error).message)) throw new Refusal('protected.damaged', { path: name })
    throw new Refusal('protected.wrongPassword', { path: name }, { field: 'password' })
  }
}
