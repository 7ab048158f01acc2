// Starts an installed desktop app and does the main job in it. Usage: node scripts/smoke.js PROGRAM
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { smokeSteps } from './smoke-steps.js'

const PATIENCE_MS = 120_000

// The fuses turn off Node's inspector, which Playwright's own Electron launcher needs. Chromium's port still works.
const app = spawn(process.argv[2], ['--remote-debugging-port=0'], {
  env: { ...process.env, ROLECAST_HOME: join(mkdtempSync(join(tmpdir(), 'rolecast-')), 'Données de Zoë') },
  stdio: ['ignore', 'inherit', 'pipe'],
})
process.on('exit', () => app.kill())
setTimeout(() => assert.fail('The app took too long.'), PATIENCE_MS).unref()
const exited = once(app, 'exit')

const endpoint = await new Promise((found, failed) => {
  let output = ''
  app.stderr.on('data', (chunk) => {
    process.stderr.write(chunk)
    const match = /DevTools listening on (\S+)\s/.exec((output += chunk))
    if (match) found(match[1])
  })
  exited.then(([code, signal]) => failed(new Error(`The app ended with ${code ?? signal}.`)), failed)
})
const [context] = (await chromium.connectOverCDP(endpoint)).contexts()
const page = context.pages()[0] ?? (await context.waitForEvent('page'))
await page.waitForURL('rolecast://app/**')
await smokeSteps(page)

await page.close()
assert.deepEqual(await exited, [0, null])
console.log('The app started, planned, wrote a PDF and quit.')
