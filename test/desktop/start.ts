import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { ROOT, tempFolder } from '../support/files'
import { electronDouble } from './double/electron'
import { runPreload } from './double/preload'

const loadMain = createRequire(import.meta.url)('./double/load-main.cjs')

export const until = (check) => vi.waitUntil(check, { timeout: 30_000, interval: 10 })

/** Loads the built main of the app in `root` against the double, which turns ready only after main has loaded. */
export async function launch({ home = tempFolder(), root = ROOT, args = [], beforeReady, ...options } = {}) {
  const documents = tempFolder()
  const electron = electronDouble({ documents, ...options })
  const { main } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const argv = process.argv
  process.argv = ['rolecast', ...args]
  vi.stubEnv('ROLECAST_HOME', home)
  await loadMain(join(root, main), electron.api).finally(() => (process.argv = argv))

  async function quit() {
    if (electron.seen.exitCode === null) electron.app.quit()
    await electron.exited
  }
  onTestFinished(quit)
  beforeReady?.(electron.app)
  if (electron.seen.exitCode === null) electron.turnReady()
  await until(() => electron.seen.windows.length > 0 || electron.seen.exitCode !== null)
  return { ...electron, home, documents, quit }
}

/** The running desktop app, with the bridge that its page would have. */
export async function startDesktop(options) {
  const desktop = await launch(options)
  const { seen } = desktop
  if (seen.exitCode !== null) throw new Error(`The app quit: ${seen.messages}`)
  const [window] = seen.windows
  const { rolecast: bridge } = runPreload(window, seen.channels)

  async function run(name, input) {
    const reply = await bridge.call(name, input)
    if (!reply.ok) throw new Error(`${name} failed: ${JSON.stringify(reply.error)}`)
    return reply.value
  }
  const items = (list = seen.menu) => list.flatMap((item) => [item, ...items(item.submenu ?? [])])
  const item = (label) => items().find((each) => each.label?.startsWith(label))
  function choose(label) {
    if (item(label).enabled === false) throw new Error(`${label} is disabled`)
    item(label).click()
  }
  const workspace = async () => (await bridge.call('app.status')).status.workspace
  return { ...desktop, window, bridge, run, items, item, choose, workspace }
}
