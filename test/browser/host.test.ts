import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { commands, hostCommands } from '@main/app/core/command-map'
import { startApp } from '../support/app'
import { expect as expectOnPage, startServer, strictPage } from '../support/browser'
import { rolecast } from '../support/cli'
import { tempFolder } from '../support/files'

const CREATE = JSON.stringify({ name: 'workspace.create' })

/** Raw requests to a server of our own, since `fetch` would tidy the path and set Host itself. */
async function startHost() {
  const home = tempFolder()
  const server = await startServer(home)
  const { port, searchParams } = new URL(server.url)
  const token = { Authorization: `Bearer ${searchParams.get('token')}` }
  const open = (path, headers, method) => request({ host: '127.0.0.1', port, path, method, headers, agent: false })
  const send = (path, headers = {}, body) =>
    new Promise((resolve, reject) => {
      const sent = open(path, headers, body === undefined ? 'GET' : 'POST').on('error', reject)
      sent.on('response', async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') })
      })
      sent.end(body)
    })
  const call = async (message) => JSON.parse((await send('/api', token, JSON.stringify(message))).text)
  return { ...server, home, port, token, open, send, call }
}

test('an API request without the token gets 401, and one with another Host or Origin 403', async () => {
  const { send, token, port, home } = await startHost()
  const refused = [
    [401, {}],
    [401, { Authorization: 'Bearer ' }],
    [401, { Authorization: token.Authorization.replace(/.$/, '!') }],
    [403, { ...token, Host: `rebound.test:${port}` }],
    [403, { ...token, Host: '127.0.0.1' }],
    [403, { ...token, Origin: 'https://other.test' }],
    [403, { ...token, Origin: `http://127.0.0.1:${port}0` }],
    [403, { ...token, Origin: 'null' }],
  ]
  for (const [status, headers] of refused) {
    for (const [path, body] of [['/api', CREATE], ['/api'], ['/api/events'], ['/api/other']]) {
      expect((await send(path, headers, body)).status, `${path} ${JSON.stringify(headers)}`).toBe(status)
    }
  }
  expect((await send(`/api?token=${token.Authorization.slice(7)}`, {}, CREATE)).status).toBe(401)
  expect(existsSync(join(home, 'workspaces'))).toBe(false)

  expect((await send('/api', { ...token, Origin: `http://127.0.0.1:${port}` }, CREATE)).status).toBe(200)
  expect(readdirSync(join(home, 'workspaces'))).toHaveLength(1)
})

test('a request that is too large or malformed is refused, and the host carries on', async () => {
  const { send, open, token, run } = await startHost()
  expect((await send('/api', { ...token, 'Content-Length': 2 ** 30 }, '')).status).toBe(413)
  for (const body of ['', '{', '[]', '{"name":1}']) expect((await send('/api', token, body)).status, body).toBe(400)

  // With no length declared, the host stops reading a little past 200 MB as base64.
  const endless = open('/api', token, 'POST').on('error', () => {})
  const megabyte = Buffer.alloc(2 ** 20, ' ')
  // Node never calls back for a write to a socket that has just been destroyed.
  const closed = new Promise((resolve) => endless.on('close', () => resolve(true)))
  const failsToWrite = () => Promise.race([closed, new Promise((written) => endless.write(megabyte, written))])
  let sent = 0
  while (sent < 400 && !(await failsToWrite())) sent++
  expect(sent).toBeGreaterThan(267)
  expect(sent).toBeLessThan(400)
  expect(await run('app.status')).toBeNull()
})

test('static files come with the strict policy, and only from the build folder', async () => {
  const { send } = await startHost()
  const page = await send('/')
  expect(page.text).toContain('<div id="app">')
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/)
  // dist/main/cli.js is there, beside the page's folder, and is of a type that the host serves.
  for (const path of [
    '/../main/cli.js',
    '/..%2Fmain%2Fcli.js',
    '/%2e%2e/main/cli.js',
    '/..%5Cmain%5Ccli.js',
    '/assets/',
    '/%00.js',
    '/%',
  ]) {
    expect(await send(path), path).toMatchObject({ status: 404, text: '' })
  }
})

test('a page cannot open or write a path that the user did not choose', async () => {
  const other = await startApp()
  const { path } = other.session.workspace
  await other.run('workspace.close')
  const bytes = { $bytes: readFileSync(path).toString('base64') }
  const { call, home } = await startHost()

  for (const name of [...Object.keys(hostCommands), 'desktop.saveFile']) {
    expect((await call({ name, input: { path }, fromHost: true })).error.code, name).toBe('error.badRequest')
  }
  const takingPaths = Object.entries(commands).filter(([, { input }]) =>
    /"\w*(path|folder|directory)":/i.test(
      JSON.stringify(z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' })),
    ),
  )
  expect(takingPaths.map(([name]) => name)).toContain('workspace.openRecent')
  for (const [name] of takingPaths) {
    const { status } = await call({ name, input: { path } })
    expect(status?.workspace ?? null, name).toBeNull()
  }

  const elsewhere = tempFolder()
  for (const name of [join(elsewhere, 'copy'), '../copy', '..\\copy']) {
    expect((await call({ name: 'workspace.create', input: { name } })).ok).toBe(true)
    expect((await call({ name: 'workspace.openCopy', input: { name, bytes } })).ok).toBe(true)
  }
  await call({ name: 'workspace.close' })
  expect(readdirSync(join(home, 'workspaces'))).toHaveLength(6)
  expect(readdirSync(elsewhere)).toEqual([])
})

test('a copy of the workspace is downloaded once, and leaves no file behind', async () => {
  const temporary = tempFolder()
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary)
  onTestFinished(() => void vi.unstubAllEnvs())
  const { call, run, url, home } = await startHost()
  expect((await call({ name: 'browser.prepareCopy' })).error.code).toBe('error.noWorkspace')
  await run('workspace.create', { name: 'R&D: 2027' })
  await run('candidates.add', { name: 'Ada' })

  const copy = await run('browser.prepareCopy')
  expect(copy.name).toMatch(/^R&D.+2027\.rolecast$/)
  const download = (path) => fetch(new URL(path, url))
  expect((await download(`${copy.url}x`)).status).toBe(404)
  const bytes = new Uint8Array(await (await download(copy.url)).arrayBuffer())
  expect((await download(copy.url)).status).toBe(404)
  expect(readdirSync(temporary).map((name) => join(temporary, name))).toEqual([home])

  const other = await startApp()
  await other.run('workspace.openCopy', { name: copy.name, bytes })
  expect(other.session.workspace.records.all('candidate')).toMatchObject([{ name: 'Ada' }])
})

test('a busy port is named, with what to do', async () => {
  const { port } = await startHost()
  const { status, stderr } = rolecast('serve', '--no-open', '--port', port)
  expect(status).toBe(2)
  expect(stderr).toMatch(new RegExp(`^Another program is using port ${port}\\. .*--port.*\\n$`))
})

// Windows has no signal that lets a test stop the host in good order.
test.skipIf(process.platform === 'win32')(
  'when the host stops, an open page says so with no error of its own',
  async () => {
    const [server, page] = [await startServer(), await strictPage()]
    await page.goto(server.url)
    await page.getByRole('button', { name: 'Start empty' }).waitFor()
    // A font that is still on its way would be refused.
    await page.evaluate(async () => void (await document.fonts.ready))
    await server.stop()
    await expectOnPage(page.getByRole('alert')).toContainText('Rolecast has stopped')
    await page.getByRole('button', { name: 'Dismiss' }).click()
    await page.getByRole('button', { name: 'Start empty' }).click()
    await expectOnPage(page.getByRole('alert')).toContainText('Rolecast has stopped')
  },
)
