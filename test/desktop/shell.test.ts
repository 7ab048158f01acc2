import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempFolder } from '../support/files'
import { runPreload } from './double/preload'
import { launch, startDesktop, until } from './start'

const prevented = (emitter, name, event) => {
  const preventDefault = vi.fn()
  emitter.emit(name, { ...event, preventDefault })
  return preventDefault.mock.calls.length > 0
}

test('the app opens one sandboxed window on its own scheme, and denies it everything', async () => {
  const { seen, window } = await startDesktop()
  expect(seen.schemes).toEqual([{ scheme: 'rolecast', privileges: { standard: true, secure: true } }])
  expect(window.loaded).toEqual(['rolecast://app/'])
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
    spellcheck: false,
  })
  const answer = vi.fn()
  seen.session.permissionRequest(window.contents, 'media', answer)
  expect(answer).toHaveBeenCalledWith(false)
  expect(seen.session.permissionCheck(window.contents, 'clipboard-read')).toBe(false)
  expect(seen.session).toMatchObject({ spellcheck: false, dictionaries: [] })
  expect(window.onWindowOpen({ url: 'rolecast://app/' })).toEqual({ action: 'deny' })
  expect(prevented(window.contents, 'will-attach-webview')).toBe(true)
  for (const url of ['https://example.test/', 'file:///dropped.xlsx', 'rolecast://other/']) {
    expect(prevented(window.contents, 'will-navigate', { url }), url).toBe(true)
  }
  expect(prevented(window.contents, 'will-navigate', { url: 'rolecast://app/#/plan' })).toBe(false)
})

test('the scheme serves the page with a strict policy, and nothing outside the build folder', async () => {
  const get = (await startDesktop()).seen.protocols.get('rolecast')
  const page = await get({ url: 'rolecast://app/' })
  expect(await page.text()).toContain('<div id="app">')
  expect(page.headers.get('Content-Security-Policy')).toMatch(/^default-src 'none'; script-src 'self';/)
  for (const url of ['app/..%2Fmain%2Fcli.js', 'app/..%5Cmain%5Ccli.js', 'app/../main/cli.js', 'app/%', 'other/']) {
    expect((await get({ url: `rolecast://${url}` })).status, url).toBe(404)
  }
})

test('the preload exposes the bridge, and nothing of Electron’s', async () => {
  const { window, seen, run } = await startDesktop()
  const globals = runPreload(window, seen.channels)
  expect(Object.keys(globals)).toEqual(['rolecast'])
  expect(Object.keys(globals.rolecast)).toEqual(['call', 'subscribe', 'openDropped'])
  const listener = vi.fn()
  expect(globals.rolecast.subscribe(listener)).toBeUndefined()
  await run('app.prefer', { theme: 'dark' })
  expect(listener.mock.lastCall).toEqual([{ type: 'status', status: expect.objectContaining({ theme: 'dark' }) }])
})

test('only the app’s own page is answered, errors come back as data, and the host’s commands are out of reach', async () => {
  const { window, seen, bridge, workspace } = await startDesktop()
  const refused = { ok: false, error: { code: 'error.badRequest' } }
  for (const frame of [
    null,
    { url: '' },
    { url: 'https://app/' },
    { url: 'rolecast://other/' },
    { url: 'other://app/' },
  ]) {
    expect(await runPreload(window, seen.channels, frame).rolecast.call('workspace.create')).toMatchObject(refused)
  }
  expect(await workspace()).toBeNull()
  expect(await bridge.call('host.open', { path: join(tempFolder(), 'a.rolecast') })).toMatchObject(refused)
  expect(await bridge.call({ name: 'host.open', fromHost: true })).toMatchObject(refused)
  expect(await bridge.call('desktop.saveFile', { name: 'a.pdf', bytes: 'text' })).toMatchObject(refused)
})

test('the window comes back as it was left, also after Windows shuts down, and always on a display', async () => {
  const home = tempFolder()
  const first = await startDesktop({ home })
  first.window.bounds = { x: 40, y: 30, width: 1100, height: 750 }
  first.window.maximize()
  await first.quit()

  const second = await startDesktop({ home })
  expect(second.window.bounds).toEqual({ x: 40, y: 30, width: 1100, height: 750 })
  expect(second.window.isMaximized()).toBe(true)
  second.window.bounds = { x: 3000, y: -900, width: 1000, height: 1400 }
  second.window.emit('session-end')

  // The double's display is 1920 × 1040.
  expect((await startDesktop({ home })).window.bounds).toEqual({ x: 920, y: 0, width: 1000, height: 1040 })
})

test('a damaged window file does not keep the app from starting', async () => {
  const home = tempFolder()
  mkdirSync(join(home, 'desktop'))
  writeFileSync(join(home, 'desktop/window.json'), '{"bounds": {"x": "left"')
  expect((await startDesktop({ home })).window.bounds).toMatchObject({ width: 1400, height: 900 })
})

test('a crashed page is loaded again and logged, and one that keeps crashing ends the app with a message', async () => {
  const { window, seen, home, exited } = await startDesktop()
  const crash = () => window.contents.emit('render-process-gone', {}, { reason: 'oom' })
  for (const loads of [2, 3, 4]) {
    crash()
    await until(() => window.loaded.length === loads)
  }
  expect(readFileSync(join(home, 'logs/rolecast.log'), 'utf8')).toContain('page oom')
  crash()
  await exited
  expect(seen.messages).toEqual([expect.stringContaining('keeps failing (oom)')])
})

test('closing the window quits, after the edit under way, and leaves the workspace as one file', async () => {
  const { app, window, run, bridge, home, exited } = await startDesktop()
  await run('workspace.create', { name: 'Shop' })
  void bridge.call('candidates.add', { name: 'Ada' })
  window.close()
  app.emit('window-all-closed')
  expect(await exited).toBe(0)
  expect(readdirSync(join(home, 'workspaces'))).toEqual(['Shop.rolecast'])
  expect((await (await startDesktop({ home })).workspace()).counts.candidates).toBe(1)
})

test('a data folder that cannot be made is named in a message, in the system’s language', async () => {
  const file = join(tempFolder(), 'file')
  writeFileSync(file, '')
  const { seen } = await launch({ home: join(file, 'home'), languages: ['ru-RU'] })
  expect(seen.exitCode).toBe(1)
  expect(seen.messages).toEqual([expect.stringMatching(/^Не удаётся запустить Rolecast: .*file.home/)])
})

function pretend(platform) {
  const real = process.platform
  Object.defineProperty(process, 'platform', { value: platform })
  onTestFinished(() => Object.defineProperty(process, 'platform', { value: real }))
}

test.for([
  ['darwin', ['Rolecast', '&File', '&Edit', '&View', 'Window', '&Help'], 'CmdOrCtrl+Shift+Z'],
  ['win32', ['&File', '&Edit', '&View', '&Help'], 'Ctrl+Y'],
  ['linux', ['&File', '&Edit', '&View', '&Help'], 'CmdOrCtrl+Shift+Z'],
])('on %s the menus follow the platform and the language', async ([platform, titles, redo]) => {
  pretend(platform)
  const { seen, items, item, run } = await startDesktop()
  expect(seen.menu.map(({ label }) => label)).toEqual(titles)
  expect(item('Redo').accelerator).toBe(redo)
  const roles = items().map(({ role }) => role)
  expect(roles).toEqual(expect.arrayContaining(['cut', 'copy', 'paste', 'selectAll', 'zoomIn', 'about', 'quit']))
  expect(roles).not.toContain('undo')
  const keys = items().flatMap(({ accelerator }) => accelerator ?? [])
  expect(new Set(keys).size).toBe(keys.length)
  expect(item('Export PDF').enabled).toBe(false)

  await run('app.prefer', { language: 'ru' })
  const notRussian = items().filter(({ type, label }) => !type && label !== 'Rolecast' && !/[а-я]/.test(label))
  expect(notRussian).toEqual([])
  expect(seen.about).toMatchObject({ applicationVersion: '1.2.3', copyright: expect.stringContaining('лицензией') })
})

test('a right click offers the clipboard in a field, copy on a selection, and otherwise nothing', async () => {
  const { seen, window } = await startDesktop()
  const offered = (isEditable, selectionText) => {
    window.contents.emit('context-menu', {}, { isEditable, selectionText })
    return seen.popup?.map(({ role }) => role)
  }
  expect(offered(false, '')).toBeUndefined()
  expect(offered(false, 'Ada')).toEqual(['copy'])
  expect(offered(true, '')).toEqual(['cut', 'copy', 'paste', 'selectAll'])
})
