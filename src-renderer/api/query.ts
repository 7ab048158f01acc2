import { promiseTimeout, until } from '@vueuse/core'
import { nextTick, shallowRef, watch, type ShallowRef } from 'vue'
import { useApp } from './app'
import type { Input, Name, Result } from './client'

/** Long enough for the main content to be drawn. */
const FRAME_MS = 20

/**
 * A query's result, fetched again whenever its input or the workspace changes. A null input asks for nothing.
 *
 * The old result stays until the new one is in, so screens do not flicker. Only one request is under way at a time,
 * so fast typing or scrolling cannot queue up work that nobody will see.
 *
 * The app answers one request at a time, so a `lowPriority` query waits for the screen's main content.
 */
export function useQuery<N extends Name>(
  name: N,
  input: () => Input<N> | null,
  { lowPriority = false } = {},
): Readonly<ShallowRef<Result<N> | undefined>> {
  const app = useApp()
  const result = shallowRef<Result<N>>()
  let stale = false
  let fetching = false

  async function fetchLatest(): Promise<void> {
    stale = true
    if (fetching) return
    fetching = true
    if (lowPriority && result.value !== undefined) {
      await nextTick()
      await until(() => app.pending).toBe(0)
      await promiseTimeout(FRAME_MS)
    }
    while (stale) {
      stale = false
      const given = app.workspace && input()
      const reply = given && (await app.send(name, given))
      if (!reply) result.value = undefined
      else if (reply.ok) result.value = reply.value
      else if (!stale && reply.error.code !== 'error.noWorkspace') app.report(reply.error)
    }
    fetching = false
  }

  watch([() => app.revision, () => JSON.stringify(input())], fetchLatest, { immediate: true })
  return result
}
