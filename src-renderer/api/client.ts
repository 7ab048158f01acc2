import type { CommandName, InputOf, Reply, ResultOf } from '@main/app/core/dispatch'
import type { Bridge, BrowserCommands, DesktopCommands } from '@main/hosts/bridge'
import { toRaw } from 'vue'
import { httpBridge } from './http-bridge'

interface HostCommands extends DesktopCommands, BrowserCommands {
  'app.cancel': { input: Record<string, never>; result: null }
}

export type Name = CommandName | keyof HostCommands
export type Input<N extends Name> = N extends CommandName ? InputOf<N> : HostCommands[N & keyof HostCommands]['input']
type Value<N extends Name> = N extends CommandName ? ResultOf<N> : HostCommands[N & keyof HostCommands]['result']
/** A command that returns nothing answers null, which leaves undefined free to mean "failed". */
export type Result<N extends Name> = undefined extends Value<N> ? Exclude<Value<N>, void> | null : Value<N>

const desktop = (window as { rolecast?: Bridge }).rolecast
export const isDesktop = desktop !== undefined
export const bridge = desktop ?? httpBridge()

/** Vue's proxies cannot cross Electron's context bridge. */
function plain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array || value instanceof File)
    return toRaw(value)
  if (Array.isArray(value)) return value.map(plain)
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, plain(item)]])),
  )
}

export async function call<N extends Name>(name: N, input: Input<N>): Promise<Reply<Result<N>>> {
  try {
    return (await bridge.call(name, plain(input))) as Reply<Result<N>>
  } catch {
    return { ok: false, error: { code: 'error.offline' } }
  }
}
