import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import type { Browser, Page } from '@playwright/test'
import { ms } from './measure'

export { launchChromium } from '../test/support/chromium'

/** Starts `rolecast serve` from the production build, and opens it in a new page with an empty cache. */
export async function withPage<T>(
  browser: Browser,
  home: string,
  args: readonly string[],
  work: (page: Page, startedAt: number) => Promise<T>,
): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1400, height: 860 }, locale: 'en-GB' })
  page.setDefaultTimeout(300_000)
  const startedAt = performance.now()
  const server = spawn(process.execPath, ['bin/rolecast.js', 'serve', '--no-open', ...args], {
    env: { ...process.env, LC_ALL: 'en_GB.UTF-8', ROLECAST_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const [url] = (await once(createInterface(server.stdout), 'line')) as [string]
    await page.goto(url, { waitUntil: 'commit' })
    return await work(page, startedAt)
  } finally {
    await page.close()
    server.kill()
    await once(server, 'exit')
  }
}

/** Each task on the page's thread that took over 50 ms while `work` ran, in milliseconds. */
export async function longTasks(page: Page, work: () => Promise<unknown>): Promise<number[]> {
  const found = await page.evaluateHandle(() => {
    const durations: number[] = []
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    })
    return durations
  })
  await work()
  await page.waitForTimeout(200)
  return found.jsonValue()
}

export const describeTasks = (tasks: readonly number[]): string =>
  tasks.length === 0 ? 'none' : `${tasks.length}, the longest ${ms(Math.max(...tasks))}`
