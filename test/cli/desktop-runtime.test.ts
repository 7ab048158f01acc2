import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { translator } from '@locales'
import { electronRuntime, runDesktop } from '@main/hosts/cli/desktop-runtime'
import { tempFolder } from '../support/files'

/** A stand-in for the `electron` package, whose installer runs `script` and downloads nothing. */
function packageWith(script) {
  const folder = tempFolder()
  writeFileSync(join(folder, 'install.js'), script)
  writeFileSync(join(folder, 'index.js'), 'module.exports = "the program"')
  return folder
}

function listener() {
  const said = []
  return { said, tell: (message) => said.push(translator('en').say(message)) }
}

test('the first start says that it downloads Electron, and later ones say nothing', () => {
  const [folder, { said, tell }] = [packageWith(''), listener()]
  expect(electronRuntime(folder, tell)).toBe('the program')
  expect(said).toEqual([expect.stringContaining('Downloading Electron')])
  mkdirSync(join(folder, 'dist'))
  writeFileSync(join(folder, 'path.txt'), 'electron')
  expect(electronRuntime(folder, tell)).toBe('the program')
  expect(said).toHaveLength(1)
})

test('a download that fails or hangs says why', () => {
  const { said, tell } = listener()
  const refused = 'console.error(new Error("Response code 403").stack); process.exit(1)'
  expect(electronRuntime(packageWith(refused), tell)).toBeUndefined()
  expect(said.at(-1)).toContain('could not be downloaded (Error: Response code 403).')
  expect(electronRuntime(packageWith('setInterval(() => {}, 1000)'), tell, 0.001)).toBeUndefined()
  expect(said.at(-1)).toContain('npx install-electron')
})

test('a window that does not start says why, with the cure if it is the sandbox', async () => {
  const { said, tell } = listener()
  const shown = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => shown.mockRestore())
  const run = (script) => runDesktop(process.execPath, ['-e', script], tell)
  expect(await run('')).toBe(true)
  expect(said).toEqual([])

  expect(await run('console.error("libgbm is missing"); process.exitCode = 127')).toBe(false)
  expect(shown).toHaveBeenCalledWith('libgbm is missing\n')
  expect(await run('console.error("The SUID sandbox helper binary was found"); process.exitCode = 1')).toBe(false)
  expect(await runDesktop(join(tempFolder(), 'absent'), [], tell)).toBe(false)
  expect(said).toEqual([
    expect.stringContaining('(127)'),
    expect.stringMatching(/sudo chown root '.+chrome-sandbox' && sudo chmod 4755 '.+chrome-sandbox'$/),
    expect.stringContaining('ENOENT'),
  ])
})
