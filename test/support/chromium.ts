import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge']

/** An installed browser, or on Linux the one inside @sparticuz/chromium. Nothing is downloaded. */
export async function launchChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  const executablePath = process.env.ROLECAST_BROWSER ?? onPath.find(existsSync)
  if (executablePath && executablePath !== 'bundled') return chromium.launch({ executablePath })
  if (process.platform !== 'linux')
    return chromium.launch({ channel: 'chrome' }).catch(() => chromium.launch({ channel: 'msedge' }))

  // This makes the package unpack the system libraries that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs24.x'
  const { default: bundled } = await import('@sparticuz/chromium')
  return chromium.launch({ executablePath: await bundled.executablePath() })
}
