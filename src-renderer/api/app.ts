import type { Message } from '@locales'
import type { ExportedFile } from '@main/app/core/command'
import type { Reply } from '@main/app/core/dispatch'
import type { Status } from '@main/app/session/status'
import type { Fault } from '@main/domain/refusal'
import type { AppEvent, MenuAction } from '@main/hosts/worker/protocol'
import { createEventHook } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { bridge, call, isDesktop, type Input, type Name, type Result } from './client'
import { setLanguage } from './words'

export interface Notice {
  readonly id: number
  readonly tone: 'error' | 'warning' | 'done'
  readonly message: Fault
}

const DONE_SHOWN_MS = 5000

function download(name: string, url: string): void {
  Object.assign(document.createElement('a'), { href: url, download: name }).click()
}

function downloadBytes({ name, bytes }: ExportedFile): void {
  const url = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]))
  download(name, url)
  setTimeout(() => URL.revokeObjectURL(url), 60_000)
}

/** These stay on every screen, since nothing works until they are put right. */
const LOST_HOST: readonly Fault['code'][] = ['error.offline', 'browser.noAccess']

/** The page's link to the app: its status, and the ways to send a command. */
export const useApp = defineStore('app', () => {
  const status = shallowRef<Status | null>(null)
  const progress = shallowRef<Extract<AppEvent, { type: 'progress' }> | null>(null)
  const notices = shallowRef<readonly Notice[]>([])
  const pending = ref(0)
  const menu = createEventHook<[action: MenuAction, path?: string]>()
  let lastNotice = 0

  function accept(next: Status): void {
    if (status.value && next.revision <= status.value.revision) return
    status.value = next
    setLanguage(next.language)
    document.documentElement.dataset.theme = next.theme
  }

  /** A browser's tabs share one open workspace, and one that vanishes unasked looks like lost work. */
  function acceptUnasked(next: Status): void {
    const before = status.value?.workspace
    accept(next)
    if (isDesktop || pending.value > 0 || !before || before.path === status.value?.workspace?.path) return
    const params = { name: before.settings.name, file: before.path.split(/[\\/]/).at(-1)! }
    report({ code: 'browser.switchedElsewhere', params }, 'warning')
  }

  bridge.subscribe((event) => {
    if (event.type === 'status') acceptUnasked(event.status)
    else if (event.type === 'menu') void menu.trigger(event.action, event.path)
    else if (event.type === 'stopped') report({ code: event.code })
    else if (pending.value > 0) progress.value = event
  })

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id)
  }

  function dismissErrors(): void {
    notices.value = notices.value.filter(({ tone, message }) => tone !== 'error' || LOST_HOST.includes(message.code))
  }

  function report(message: Message | Fault, tone: Notice['tone'] = 'error'): void {
    const id = ++lastNotice
    notices.value = [...notices.value.filter((notice) => notice.message.code !== message.code), { id, tone, message }]
    if (tone === 'done') setTimeout(() => dismiss(id), DONE_SHOWN_MS)
  }

  /** Sends a command and leaves any error to the caller. */
  async function send<N extends Name>(name: N, input: Input<N>): Promise<Reply<Result<N>>> {
    const [before, oldErrors] = [
      status.value?.revision ?? Infinity,
      notices.value.filter(({ tone }) => tone === 'error'),
    ]
    pending.value++
    const reply = await call(name, input)
    pending.value--
    progress.value = null
    if (!reply.ok || !reply.status) return reply
    // A successful change dismisses the errors that were shown before it.
    if (reply.status.revision > before) notices.value = notices.value.filter((notice) => !oldErrors.includes(notice))
    accept(reply.status)
    return reply
  }

  /** Sends a command. An error is shown as a notice, and the result is then undefined. */
  async function run<N extends Name>(name: N, input: Input<N>): Promise<Result<N> | undefined> {
    const reply = await send(name, input)
    if (reply.ok) return reply.value
    report(reply.error, reply.error.code === 'error.cancelled' ? 'done' : 'error')
    return undefined
  }

  /** Sends a command for a field, which shows the error itself. */
  async function attempt<N extends Name>(name: N, input: Input<N>): Promise<Fault | null> {
    const reply = await send(name, input)
    return reply.ok ? null : reply.error
  }

  /** Saves what an export command returned. Resolves to whether it was saved. */
  async function save(file: ExportedFile | undefined): Promise<boolean> {
    if (!file) return false
    if (!isDesktop) downloadBytes(file)
    else if (!(await run('desktop.saveFile', { name: file.name, bytes: file.bytes }))) return false
    for (const warning of file.warnings) report(warning, 'warning')
    return true
  }

  /** The host writes the copy itself, so a workspace of any size never passes through the page. */
  async function saveCopy(password?: string): Promise<boolean> {
    if (isDesktop) return (await run('desktop.saveCopy', { password })) === true
    const copy = await run('browser.prepareCopy', { password })
    if (copy) download(copy.name, copy.url)
    return copy !== undefined
  }

  return {
    status,
    progress,
    notices,
    pending,
    workspace: computed(() => status.value?.workspace ?? null),
    revision: computed(() => status.value?.revision ?? 0),
    onMenu: menu.on,
    send,
    run,
    attempt,
    save,
    saveCopy,
    report,
    dismiss,
    dismissErrors,
  }
})
