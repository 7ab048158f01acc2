import { LIMITS } from '@main/domain/constants'
import type { Reply } from '@main/app/core/dispatch'
import type { Bridge, BrowserCommands } from '@main/hosts/bridge'
import type { AppEvent } from '@main/hosts/worker/protocol'

type Stop = Extract<AppEvent, { type: 'stopped' }>

const CHUNK = 0x8000
const RETRY_MS = 1000

// The browser's own base64 is many times quicker on a large file, and only recent ones have it.
function toBase64(bytes: Uint8Array): string {
  if (typeof bytes.toBase64 === 'function') return bytes.toBase64()
  let binary = ''
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
  return btoa(binary)
}

function fromBase64(text: string): Uint8Array {
  if (typeof Uint8Array.fromBase64 === 'function') return Uint8Array.fromBase64(text)
  const binary = atob(text)
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at))
}

const encode = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) => (item instanceof Uint8Array ? { $bytes: toBase64(item) } : item))

const reviveBytes = (_: string, item: { $bytes?: unknown } | null): unknown =>
  typeof item?.$bytes === 'string' ? fromBase64(item.$bytes) : item

// A reviver makes parsing several times slower, and few replies hold a file.
const decode = (text: string): unknown => JSON.parse(text, text.includes('"$bytes"') ? reviveBytes : undefined)

/**
 * The token leaves the address bar, so that it is not bookmarked or shared. The browser keeps it for reloads and other
 * tabs, and it is worthless once the host has stopped.
 */
function takeToken(): string {
  const given = new URLSearchParams(location.search).get('token')
  if (given) {
    localStorage.setItem('token', given)
    history.replaceState(null, '', location.pathname + location.hash)
  }
  return localStorage.getItem('token') ?? ''
}

export function httpBridge(): Bridge {
  const headers = { Authorization: `Bearer ${takeToken()}` }
  let stopped: Stop['code'] | null = null

  /** Resolves when the host ends the stream, and rejects when the stream breaks. */
  async function relay(stream: Response, listener: (event: AppEvent) => void): Promise<void> {
    const reader = stream.body!.pipeThrough(new TextDecoderStream()).getReader()
    let rest = ''
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (rest + chunk.value).split('\n')
      rest = lines.pop()!
      for (const line of lines) listener(decode(line) as AppEvent)
    }
  }

  async function listen(listener: (event: AppEvent) => void): Promise<void> {
    const stream = await fetch('/api/events', { headers }).catch(() => null)
    try {
      if (stream?.ok) await relay(stream, listener)
    } catch {
      // Sleep or a change of network breaks the stream too, while the host runs on.
      return void setTimeout(() => void listen(listener), RETRY_MS)
    }
    // A host that refused or ended the stream will not take this token again. One that did not answer still may.
    const code = stream?.status === 401 ? 'browser.noAccess' : 'error.offline'
    if (stream) stopped = code
    listener({ type: 'stopped', code })
  }

  function post(name: string, input: unknown): Promise<Response> {
    if (name !== 'browser.openFile') return fetch('/api', { method: 'POST', headers, body: encode({ name, input }) })
    const { file } = input as BrowserCommands[typeof name]['input']
    return fetch(`/api/open?${new URLSearchParams({ name: file.name })}`, { method: 'POST', headers, body: file })
  }

  return {
    async call(name, input) {
      if (stopped) return { ok: false, error: { code: stopped } }
      const response = await post(name, input)
      if (response.status === 401) return { ok: false, error: { code: 'browser.noAccess' } }
      if (response.status === 413)
        return { ok: false, error: { code: 'limit.fileMegabytes', params: { limit: LIMITS.fileMegabytes } } }
      if (!response.ok) throw new Error(response.statusText)
      return decode(await response.text()) as Reply
    },
    subscribe: (listener) => void listen(listener),
  }
}
