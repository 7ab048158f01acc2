import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { expect as playwrightExpect } from '@playwright/test'
import { onTestFinished } from 'vitest'
import { launchChromium } from './chromium'
import { BIN, cliEnvironment } from './cli'
import { tempFolder } from './files'

export const expect = playwrightExpect.configure({ timeout: 15_000 })

/** One for all the tests of a worker, each of which has a context of its own. It ends with the worker. */
let launched

/** A page that fails the test on any script error, CSP violation or missing file. */
export async function strictPage(options = {}) {
  const browser = await (launched ??= launchChromium(['--disable-gpu']))
  const context = await browser.newContext({ viewport: { width: 1400, height: 860 }, locale: 'en-GB', ...options })
  const page = await context.newPage()
  page.setDefaultTimeout(20_000)
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`${message.text()} at ${message.location().url}`)
  })
  onTestFinished(async () => {
    await context.close()
    expect(problems).toEqual([])
  })
  return page
}

/** Teardown runs in reverse, so the page closes before the host that it visits stops, and no late request is refused. */
export async function visit(page, url) {
  onTestFinished(() => page.close())
  await page.goto(url)
}

/** `rolecast serve` from the production build. */
export async function startServer(home = tempFolder(), ...args) {
  const child = spawn(process.execPath, [BIN, 'serve', '--no-open', ...args], {
    env: cliEnvironment(home),
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  const stop = async () => void (child.kill(), await exited)
  onTestFinished(stop)
  const [url] = await once(createInterface(child.stdout), 'line')
  const { origin, searchParams } = new URL(url)

  async function run(name, input) {
    const headers = { Authorization: `Bearer ${searchParams.get('token')}` }
    const reply = await (
      await fetch(`${origin}/api`, { method: 'POST', headers, body: JSON.stringify({ name, input }) })
    ).json()
    if (!reply.ok) throw new Error(`${name} failed: ${JSON.stringify(reply.error)}`)
    return reply.value
  }
  return { url, stop, run }
}

/** The app in a real browser. `run` sends a command past the screens, to set a scene. */
export async function openApp({ example, home = tempFolder(), ...pageOptions } = {}) {
  let server = await startServer(home)
  if (example) await server.run('workspace.openExample', { example })
  const page = await strictPage(pageOptions)
  await visit(page, server.url)
  return {
    page,
    home,
    run: (name, input) => server.run(name, input),
    async restart() {
      await page.goto('about:blank')
      await server.stop()
      server = await startServer(home)
      await visit(page, server.url)
    },
    /** The bytes of the file that `act` makes the app save. */
    async saved(act) {
      const [download] = await Promise.all([page.waitForEvent('download'), act()])
      return readFileSync(await download.path())
    },
  }
}

export const goTo = (page, screen) => page.getByRole('navigation').first().getByRole('link', { name: screen }).click()
