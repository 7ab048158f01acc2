import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { dispatch } from '@main/app/core/dispatch'
import { statusOf } from '@main/app/session/status'
import { Encrypter, generateIdentity, identityToRecipient } from 'age-encryption'
import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { BIN, cliEnvironment } from '../support/cli'
import { tempFolder } from '../support/files'
import { outsideReader } from '../support/readers'
import { quicklyEncrypted } from './support'

const PASSWORD = 'Приказ №5, café'
// age reads a password only from a terminal, which util-linux's `script` provides.
const canType = process.platform === 'linux' && outsideReader('age') && outsideReader('script')

/** Runs a shell command in a terminal, and types the password at each prompt. */
async function typingPassword(command, options) {
  const child = spawn('script', ['-qec', command, '/dev/null'], options)
  let screen = ''
  child.stdout.on('data', (text) => {
    screen += text
    if (/pass(phrase|word)[^\n]*: $/i.test(screen)) child.stdin.write(`${PASSWORD}\n`)
  })
  const [status] = await once(child, 'close')
  expect(status, screen).toBe(0)
  return screen
}

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((entry) =>
    entry.isFile() ? join(entry.parentPath, entry.name) : [],
  )

async function office() {
  const app = await startApp()
  await app.addPosition('Clerk', ['Excel'])
  await app.addCandidate('Zelda Quist', { Excel: 4 })
  const asHost = (name, input) => dispatch(app.session, { name, input, fromHost: true })
  return { ...app, asHost, bytes: (await app.run('workspace.copy')).bytes }
}

test.runIf(canType)('age opens our copy, and the command line opens age’s with a typed password', async () => {
  const [{ asHost, home }, cwd] = [await office(), tempFolder()]
  const before = filesUnder(home)
  expect((await asHost('host.saveProtectedCopy', { path: join(cwd, 'ours.age'), password: PASSWORD })).ok).toBe(true)
  expect([filesUnder(home), readdirSync(cwd)]).toEqual([before, ['ours.age']])
  expect(readFileSync(join(cwd, 'ours.age'), 'latin1')).not.toMatch(/Zelda|SQLite/)

  await typingPassword('age -d -o plain ours.age && age -p -o theirs.age plain', { cwd })
  const env = cliEnvironment(tempFolder())
  const screen = await typingPassword(`"${process.execPath}" "${BIN}" plan theirs.age`, { cwd, env })
  expect(screen).toMatch(/Clerk +Zelda Quist/)
  expect(screen).not.toContain(PASSWORD)
  expect(filesUnder(env.ROLECAST_HOME)).toEqual([])
})

test('a copy waits for its password, and a wrong one or a cut file leaves nothing behind', async () => {
  const whole = await quicklyEncrypted((await office()).bytes, PASSWORD)
  const { run, refusal, session, home, placements } = await startApp()
  const before = filesUnder(home)
  const choose = (bytes) => run('workspace.openCopy', { name: 'Sent.rolecast.age', bytes })
  const unlock = (password) => refusal('workspace.unlock', { password })
  const params = { path: 'Sent.rolecast.age' }

  // The second cut falls exactly between two of the format's 64 KiB chunks.
  const firstChunkEnd = Buffer.from(whole).indexOf('\n--- ') + 49 + 16 + 65_552
  expect(whole.length).toBeGreaterThan(firstChunkEnd)
  for (const bytes of [whole.slice(0, -1), whole.slice(0, firstChunkEnd), whole.with(5000, whole[5000] ^ 1)]) {
    await choose(bytes)
    expect(await unlock(PASSWORD)).toEqual({ code: 'protected.damaged', params })
  }
  await choose(await quicklyEncrypted('Not a workspace', PASSWORD))
  expect(await unlock(PASSWORD)).toMatchObject({ code: 'file.foreign', params })
  await run('workspace.leaveLocked')

  const forKey = new Encrypter()
  forKey.addRecipient(await identityToRecipient(await generateIdentity()))
  for (const [bytes, code] of [
    [whole.slice(0, 60), 'protected.damaged'],
    [await forKey.encrypt('text'), 'protected.otherKind'],
  ])
    expect(await refusal('workspace.openCopy', { name: params.path, bytes })).toEqual({ code, params })
  expect(filesUnder(home)).toEqual(before)

  await choose(whole)
  expect(await unlock('guess')).toEqual({ code: 'protected.wrongPassword', params, field: 'password' })
  expect([statusOf(session).locked, placements()]).toEqual(['Sent.rolecast.age', {}])
  await run('workspace.unlock', { password: PASSWORD })
  expect([statusOf(session).locked, placements()]).toEqual([null, { 'Zelda Quist': 'Clerk' }])
  expect(session.workspace.path).toBe(join(home, 'workspaces', 'Sent.rolecast'))
  expect(readdirSync(join(home, 'scratch'))).toEqual([])
  expect(filesUnder(home).filter((file) => readFileSync(file).includes(PASSWORD))).toEqual([])
})

test('a protected copy never replaces a workspace', async () => {
  const [{ asHost, bytes }, path] = [await office(), join(tempFolder(), 'other.rolecast')]
  writeFileSync(path, bytes)
  const { error } = await asHost('host.saveProtectedCopy', { path, password: PASSWORD })
  expect(error.code).toBe('protected.overWorkspace')
})

test('what a killed process left in the scratch folder goes at the next start', async () => {
  const home = tempFolder()
  const [ended, running] = [spawnSync(process.execPath, ['-v']).pid, process.ppid].map((pid) =>
    join(home, 'scratch', `${pid}-abc`),
  )
  for (const folder of [ended, running]) mkdirSync(folder, { recursive: true })
  await startApp({ home })
  expect([ended, running].map(existsSync)).toEqual([false, true])
})

test('with no terminal, the command line takes the password from the environment', async () => {
  const [{ bytes }, cwd] = [await office(), tempFolder()]
  writeFileSync(join(cwd, 'sent.age'), await quicklyEncrypted(bytes, PASSWORD))
  const unprotect = (ROLECAST_PASSWORD) =>
    spawnSync(process.execPath, [BIN, 'unprotect', 'sent.age', 'mine.rolecast'], {
      cwd,
      encoding: 'utf8',
      env: { ...cliEnvironment(tempFolder()), ROLECAST_PASSWORD },
    })
  expect(unprotect('')).toMatchObject({ status: 2, stderr: expect.stringContaining('set ROLECAST_PASSWORD') })
  expect(readdirSync(cwd)).toEqual(['sent.age'])
  expect(unprotect(PASSWORD).status).toBe(0)
  expect(readFileSync(join(cwd, 'mine.rolecast')).equals(bytes)).toBe(true)
})
