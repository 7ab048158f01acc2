import { existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { ROOT, tempFolder } from '../support/files'
import { runPreload } from './double/preload'
import { launch, startDesktop, until } from './start'

const bytes = new Uint8Array([1, 2, 3])

async function closedWorkspace(name = 'Équipe de nuit') {
  const { run, session } = await startApp()
  await run('workspace.create', { name })
  const { path } = session.workspace
  await run('workspace.close')
  return path
}

test.for([
  ['a path among switches', (path) => ({ args: ['--lang=en', relative('.', path)] })],
  ['a file URL', (path) => ({ args: [pathToFileURL(path).href] })],
  ['a path after the app’s folder', (path) => ({ args: ['--inspect', ROOT, path], packaged: false })],
  [
    'macOS’s early open-file',
    (path) => ({ beforeReady: (app) => app.emit('open-file', { preventDefault() {} }, path) }),
  ],
])('a workspace opens at the start from %s', async ([, optionsFor]) => {
  const path = await closedWorkspace()
  expect((await (await startDesktop(optionsFor(path))).workspace()).path).toBe(path)
})

test('a second instance opens nothing, and the first comes forward with its file', async () => {
  const path = await closedWorkspace()
  const first = await startDesktop()
  first.window.state.minimized = true
  const second = await launch({ args: [path], secondInstance: true })
  expect(second.seen).toMatchObject({ exitCode: 0, windows: [] })
  expect(readdirSync(second.home)).toEqual(['desktop'])

  first.app.emit('second-instance', {}, [], '.', second.seen.handedOver)
  expect((await first.workspace()).path).toBe(path)
  expect(first.window.state).toMatchObject({ minimized: false, focused: true })
})

test('a file that is no workspace is named in a message, and the app carries on', async () => {
  const path = join(tempFolder(), 'notes.rolecast')
  writeFileSync(path, 'Just some notes')
  const { seen, app, run, workspace } = await startDesktop({ args: [path] })
  expect(seen.messages).toEqual([`${path} is not a Rolecast workspace.`])
  await run('workspace.create', { name: 'Shop' })
  app.emit('open-file', { preventDefault() {} }, path)
  await until(() => seen.messages.length === 2)
  expect((await workspace()).settings.name).toBe('Shop')
})

test('the menu lists the other recent workspaces, and shows the open one in its folder', async () => {
  const { run, item, choose, seen, home } = await startDesktop()
  expect(item('Open recent').enabled).toBe(false)
  await run('workspace.create', { name: 'R&D' })
  await run('workspace.create', { name: 'Shop' })
  expect(item('Open recent').submenu.map(({ label }) => label)).toEqual([`R&&D – ${join(home, 'workspaces')}`])
  choose('Show in')
  expect(seen.revealed).toEqual([join(home, 'workspaces', 'Shop.rolecast')])
})

test('a file is saved only where the user says, and the next dialog starts in that folder', async () => {
  const { run, user, seen, documents } = await startDesktop()
  const folder = tempFolder()
  expect(await run('desktop.saveFile', { name: join(folder, 'Plan.pdf'), bytes })).toBe(false)
  expect(seen.dialogs[0]).toMatchObject({
    defaultPath: join(documents, 'Plan.pdf'),
    filters: [{ extensions: ['pdf'] }],
  })
  expect(readdirSync(folder)).toEqual([])

  user.chooses = join(folder, 'Chosen.pdf')
  expect(await run('desktop.saveFile', { name: 'Plan.pdf', bytes })).toBe(true)
  expect(readdirSync(folder)).toEqual(['Chosen.pdf'])
  expect([...readFileSync(user.chooses)]).toEqual([1, 2, 3])

  user.chooses = null
  expect(await run('desktop.openWorkspace', {})).toBe(false)
  expect(seen.dialogs.at(-1)).toMatchObject({ defaultPath: folder, filters: [{ extensions: ['rolecast', 'age'] }] })
})

test('saving over the open workspace or into a missing folder is refused by cause', async () => {
  const { run, bridge, user, workspace } = await startDesktop()
  await run('workspace.create')
  const save = async () => (await bridge.call('desktop.saveFile', { name: 'Copy.rolecast', bytes })).error
  user.chooses = (await workspace()).path
  const before = readFileSync(user.chooses)
  expect(await save()).toMatchObject({ code: 'desktop.isOpen' })
  expect((await bridge.call('desktop.saveCopy', {})).error).toMatchObject({ code: 'desktop.isOpen' })
  expect(readFileSync(user.chooses).equals(before)).toBe(true)

  user.chooses = join(tempFolder(), 'gone', 'Copy.rolecast')
  expect(await save()).toMatchObject({ code: 'file.unwritable', params: { path: user.chooses, cause: 'ENOENT' } })
  expect(existsSync(user.chooses)).toBe(false)
})

test('a saved copy opens as a workspace, and so does a file dropped on the app’s own page', async () => {
  const { run, bridge, user, workspace, window, seen } = await startDesktop()
  await run('workspace.create', { name: 'Shop' })
  await run('candidates.add', { name: 'Ada' })
  expect(await run('desktop.saveCopy', {})).toBe(false)
  const onDisk = (user.chooses = join(tempFolder(), 'Copy.rolecast'))
  expect(await run('desktop.saveCopy', {})).toBe(true)

  const stranger = runPreload(window, seen.channels, { url: 'https://other.test/' }).rolecast
  expect((await stranger.openDropped({ onDisk })).error.code).toBe('error.badRequest')
  expect((await bridge.openDropped({})).error.code).toBe('drop.notOnDisk')
  expect((await workspace()).path).not.toBe(onDisk)
  await bridge.openDropped({ onDisk })
  expect(await workspace()).toMatchObject({ path: onDisk, counts: { candidates: 1 } })
})

test('a protected copy is saved where the user says, and opens with its password when dropped', async () => {
  const { run, bridge, user, workspace, seen } = await startDesktop()
  await run('workspace.create', { name: 'Shop' })
  await run('candidates.add', { name: 'Ada' })
  const onDisk = (user.chooses = join(tempFolder(), 'Sent.rolecast.age'))
  expect(await run('desktop.saveCopy', { password: 'open sesame' })).toBe(true)
  expect(seen.dialogs.at(-1).defaultPath).toMatch(/Shop\.rolecast\.age$/)

  await bridge.openDropped({ onDisk })
  expect((await bridge.call('app.status', {})).status.locked).toBe('Sent.rolecast.age')
  await run('workspace.unlock', { password: 'open sesame' })
  expect(await workspace()).toMatchObject({ path: expect.stringMatching(/Sent\.rolecast$/), counts: { candidates: 1 } })
})

test.skipIf(process.platform === 'win32')('saving keeps a file’s permissions and the link to it', async () => {
  const { run, user } = await startDesktop()
  await run('workspace.create')
  for (const command of ['desktop.saveFile', 'desktop.saveCopy']) {
    const path = join(tempFolder(), 'private')
    writeFileSync(path, 'old', { mode: 0o600 })
    symlinkSync(path, (user.chooses = `${path} link`))
    await run(command, { name: 'Plan.pdf', bytes })
    expect(readFileSync(path, 'latin1')).not.toBe('old')
    expect([statSync(path).mode & 0o777, lstatSync(user.chooses).isSymbolicLink()]).toEqual([0o600, true])
  }
})
