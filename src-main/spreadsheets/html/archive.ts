import { Refusal } from '../../domain/refusal'
import { decodeText } from '../csv/encoding'
import type { Sheet } from '../grid/cells'
import { declaredEncoding, readWebPage } from './read'

// MHTML, Excel's "single file web page", is a mail message whose parts are web pages.

function partOf(text: string): { headers: string; body: string } {
  const gap = /\r?\n\r?\n/.exec(text)
  const headers = text.slice(0, gap?.index).replace(/\r?\n[ \t]+/g, ' ')
  return { headers, body: gap ? text.slice(gap.index + gap[0].length) : '' }
}

const header = (headers: string, name: string): string => new RegExp(`^${name}:(.*)`, 'im').exec(headers)?.[1] ?? ''
const parameter = (value: string, name: string): string | undefined =>
  new RegExp(`${name}\\s*=\\s*(?:"([^"]+)"|([^\\s;]+))`, 'i').exec(value)?.slice(1).join('')
const messageIn = (bytes: Buffer, length?: number): string =>
  bytes.toString('latin1', 0, length).replace(/^(\xef\xbb\xbf)?\s*/, '')

export function isWebArchive(bytes: Buffer): boolean {
  const { headers } = partOf(messageIn(bytes, 4096))
  return /^[\w-]+:/.test(headers) && /^\s*(multipart\/|text\/html)/i.test(header(headers, 'content-type'))
}

function bytesOf(body: string, transfer: string): Buffer {
  if (/base64/i.test(transfer)) return Buffer.from(body, 'base64')
  const byte = (_: string, hex?: string): string => (hex ? String.fromCharCode(parseInt(hex, 16)) : '')
  return Buffer.from(/quoted/i.test(transfer) ? body.replace(/=(?:[ \t]*\r?\n|([\da-f]{2}))/gi, byte) : body, 'latin1')
}

export function readWebArchive(bytes: Buffer, file: string, encoding?: string): Sheet[] {
  const message = partOf(messageIn(bytes))
  const boundary = parameter(header(message.headers, 'content-type'), 'boundary')
  if (boundary && !message.body.includes(`--${boundary}--`)) throw new Refusal('import.damaged')
  const pages = (boundary ? message.body.split(`--${boundary}`).map(partOf) : [message])
    .filter(({ headers }) => /text\/html/i.test(header(headers, 'content-type')))
    // Excel draws the sheets' tabs as a table too.
    .filter(({ headers }) => !/tabstrip\.htm/i.test(header(headers, 'content-location')))
    .map(({ headers, body }) => {
      const page = bytesOf(body, header(headers, 'content-transfer-encoding'))
      const charset = parameter(header(headers, 'content-type'), 'charset')
      return decodeText(page, file, encoding ?? declaredEncoding(page, charset))
    })
  return readWebPage(pages, file)
}
