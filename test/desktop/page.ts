import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, strictPage, visit } from '../support/browser'
import { tempFolder } from '../support/files'
import { startDesktop } from './start'

// Plain Chromium cannot register a scheme, so this origin stands in for it. Its requests never reach the network.
const STAND_IN = 'https://rolecast.test'

/** In the page. Like the context bridge, `structuredClone` throws on Vue's proxies. */
function exposeBridge() {
  const listeners = []
  window.fromMain = (event) => listeners.forEach((listener) => listener(structuredClone(event)))
  window.rolecast = {
    call: (name, input) => window.toMain(name, structuredClone(input)),
    subscribe: (listener) => void listeners.push(listener),
  }
}

/** The production page in Chromium, through the shell's own protocol handler, preload and IPC. Like `openApp`. */
export async function openDesktopApp({ example, home = tempFolder(), root } = {}) {
  const page = await strictPage()
  const files = []
  let desktop

  await page.route('**/*', async (route) => {
    const url = route.request().url().replace(`${STAND_IN}/`, desktop.window.loaded[0])
    const response = await desktop.seen.protocols.get('rolecast')({ url })
    files.push({ url, status: response.status })
    const body = Buffer.from(await response.arrayBuffer())
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body })
  })
  // Granting none denies all, as the shell does.
  await page.context().grantPermissions([])
  await page.exposeFunction('toMain', (name, input) => desktop.bridge.call(name, input))
  await page.addInitScript(exposeBridge)

  async function start() {
    desktop = await startDesktop({ home, root })
    if (example) await desktop.run('workspace.openExample', { example })
    // Electron too drops an event for a page that is not there.
    desktop.bridge.subscribe((event) => page.evaluate((sent) => window.fromMain(sent), event).catch(() => {}))
    await visit(page, STAND_IN)
  }
  await start()

  return {
    page,
    files,
    get desktop() {
      return desktop
    },
    async restart() {
      await page.goto('about:blank')
      await desktop.quit()
      await start()
    },
    async saved(act) {
      const path = (desktop.user.chooses = join(tempFolder(), 'saved'))
      await act()
      await expect(() => readFileSync(path)).toPass({ timeout: 30_000, intervals: [50] })
      return readFileSync(path)
    },
  }
}
