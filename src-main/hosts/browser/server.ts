import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { z } from 'zod'
import type { Reply } from '../../app/core/dispatch'
import { LIMITS } from '../../domain/limits'
import type { Engine } from '../worker/engine'
import { pageFile } from '../page'
import { Copies, COPIES_PATH } from './copies'
import { openUploaded } from './uploads'
import { decode, encode } from './wire'

// An import would also load Node's HTTP client, which is a third of the time that any command takes to start.
const { createServer } = process.getBuiltinModule('node:http')

/** The largest input file, as base64, with room for the rest of the request. */
const MAX_REQUEST_BYTES = Math.ceil(LIMITS.fileMegabytes * 1.4) * 2 ** 20

/** How long shutdown waits for replies that are still being sent. */
const GRACE_MS = 2000

const requestSchema = z.object({ name: z.string(), input: z.unknown().optional() })

export interface BrowserHost {
  readonly url: string
  close(): Promise<void>
}

async function bodyOf(request: IncomingMessage): Promise<string | null> {
  if (Number(request.headers['content-length']) > MAX_REQUEST_BYTES) return null
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_REQUEST_BYTES) return null
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString('utf8')
}

export async function startBrowserHost(engine: Engine, port: number): Promise<BrowserHost> {
  const token = randomBytes(24).toString('base64url')
  const authorization = Buffer.from(`Bearer ${token}`)
  const copies = new Copies(engine)
  const streams = new Set<ServerResponse>()
  const replies = new Set<Promise<unknown>>()
  const server = createServer((request, response) => {
    const sent: Promise<unknown> = new Promise((done) => response.on('close', done)).then(() => replies.delete(sent))
    replies.add(sent)
    answer(request, response).catch(() => refuse(response, 400))
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`

  const refuse = (response: ServerResponse, status: number): void =>
    void response.writeHead(status, { Connection: 'close' }).end()

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { headers, method } = request
    // Checking Host stops DNS rebinding; checking Origin stops other sites in the same browser.
    if (headers.host !== host || (headers.origin ?? `http://${host}`) !== `http://${host}`) return refuse(response, 403)
    const { pathname, searchParams } = new URL(request.url ?? '/', `http://${host}`)
    if (method === 'GET' && pathname.startsWith(COPIES_PATH)) {
      if (!(await copies.send(pathname, response))) refuse(response, 404)
      return
    }
    if (!pathname.startsWith('/api')) {
      const file = await pageFile(pathname)
      return void response.writeHead(file.status, file.headers).end(file.body)
    }

    const given = Buffer.from(headers.authorization ?? '')
    if (given.length !== authorization.length || !timingSafeEqual(given, authorization)) return refuse(response, 401)
    if (method === 'GET' && pathname === '/api/events') {
      response.writeHead(200, { 'Content-Type': 'application/x-ndjson', 'Cache-Control': 'no-store' }).flushHeaders()
      streams.add(response)
      return void response.on('close', () => streams.delete(response))
    }
    const send = (reply: Reply): void =>
      void response
        .writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
        .end(encode(reply))
    if (method === 'POST' && pathname === '/api/open')
      return send(await openUploaded(engine, request, searchParams.get('name') ?? ''))
    if (method !== 'POST' || pathname !== '/api') return refuse(response, 404)
    const body = await bodyOf(request)
    if (body === null) return refuse(response, 413)
    const { name, input } = requestSchema.parse(decode(body))
    send(await (name === 'browser.prepareCopy' ? copies.prepare(input) : engine.fromPage(name, input)))
  }

  const unsubscribe = engine.subscribe((event) => streams.forEach((stream) => stream.write(`${encode(event)}\n`)))

  async function close(): Promise<void> {
    unsubscribe()
    // End the event streams cleanly: that is how a page tells a shutdown from a dropped connection.
    for (const stream of streams) stream.end()
    await Promise.race([Promise.all(replies), setTimeout(GRACE_MS, null, { ref: false })])
    server.close().closeAllConnections()
    await copies.close()
  }

  return { url: `http://${host}/?token=${token}`, close }
}
