import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../support/files'

test('kills during edits, imports and migrations lose nothing that was acknowledged', async () => {
  // Inside the project, where the bundle finds its packages.
  const outDir = join(ROOT, '.bench', `kills-${process.pid}`)
  onTestFinished(() => rmSync(outDir, { recursive: true, force: true }))
  await build({ root: ROOT, configFile: join(ROOT, 'bench/vite.config.ts'), logLevel: 'silent', build: { outDir } })

  const options = { encoding: 'utf8', env: { ...process.env, KILLS: '6', KILLS_SEED: '7' } }
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(outDir, 'run.js'), 'kills'], options)
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  for (const work of ['edits', 'imports', 'migrations'])
    expect(stdout).toMatch(RegExp(`${work} \\| 2 \\| \\d \\| \\d+ \\| 0 `))
})
