import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

// The headless shell comes first because it runs the tests in two thirds of the time.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge']

/** An installed browser, or on Linux the one inside @sparticuz/chromium. Nothing is downloaded. */
async function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = process.env.ROLECAST_BROWSER ?? onPath.find(existsSync)
  if (path && path !== 'bundled') return path
  if (process.platform !== 'linux') return undefined

  // This makes the package unpack the system libraries and the font that a bare machine lacks, and point to them.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs24.x'
  const { default: bundled } = await import('@sparticuz/chromium')
  return bundled.executablePath()
}

/** Vitest's global setup. If test files unpacked the browser side by side, one could start it half written. */
export async function setup() {
  await findBrowser()
}

export async function launchChromium(args = []) {
  const { chromium } = await import('@playwright/test')
  const executablePath = await findBrowser()
  if (executablePath) return chromium.launch({ executablePath, args })
  return chromium.launch({ channel: 'chrome' }).catch(() => chromium.launch({ channel: 'msedge' }))
}
