import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge']

/** An installed browser, or on Linux the one inside @sparticuz/chromium. Nothing is downloaded. */
async function findBrowser() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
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

export async function launchChromium() {
  const { chromium } = await import('@playwright/test')
  const executablePath = await findBrowser()
  if (executablePath) return chromium.launch({ executablePath })
  return chromium.launch({ channel: 'chrome' }).catch(() => chromium.launch({ channel: 'msedge' }))
}
