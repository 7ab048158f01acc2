import type { Reply } from '@main/app/dispatch'
import type { Bridge } from '@main/hosts/bridge'
import type { AppEvent } from '@main/hosts/engine/protocol'

const CHUNK = 0x8000

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
  return btoa(binary)
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text)
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at))
}

const encode = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) => (item instanceof Uint8Array ? { $bytes: toBase64(item) } : item))

const decode = (text: string): unknown =>
  JSON.parse(text, (_, item: { $bytes?: unknown } | null) =>
    typeof item?.$bytes === 'string' ? fromBase64(item.$bytes) : item,
  )

/** The token leaves the address bar, so that it is not bookmarked or shared, and stays with the tab for reloads. */
function takeToken(): string {
  const given = new URLSearchParams(location.search).get('token')
  if (given) {
    sessionStorage.setItem('token', given)
    history.replaceState(null, '', location.pathname + location.hash)
  }
  return sessionStorage.getItem('token') ?? ''
}

export function httpBridge(): Bridge {
  const headers = { Authorization: `Bearer ${takeToken()}` }

  async function listen(listener: (event: AppEvent) => void): Promise<void> {
    const { body } = await fetch('/api/events', { headers })
    const reader = body!.pipeThrough(new TextDecoderStream()).getReader()
    let rest = ''
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (rest + chunk.value).split('\n')
      rest = lines.pop()!
      for (const line of lines) listener(decode(line) as AppEvent)
    }
  }

  return {
    async call(name, input) {
      const response = await fetch('/api', { method: 'POST', headers, body: encode({ name, input }) })
      if (response.status === 413) return { ok: false, error: { code: 'limit.fileMegabytes', params: { limit: 200 } } }
      if (!response.ok) throw new Error(response.statusText)
      return decode(await response.text()) as Reply
    },
    // If the stream breaks, the host has stopped, and the next command says so.
    subscribe: (listener) => void listen(listener).catch(() => {}),
  }
}
