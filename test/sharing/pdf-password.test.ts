import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { pdfText, tempFolder } from '../support/files'
import { outsideReader } from '../support/readers'

const qpdf = outsideReader('qpdf')
const PASSWORD = 'Ёжик в тумане, café 7'

async function office() {
  const app = await startApp()
  await app.run('settings.update', { name: 'Replacing Zelda' })
  await app.addPosition('Clerk', ['Excel'])
  return { ...app, candidateId: await app.addCandidate('Zelda Quist', { Excel: 4 }) }
}

test.runIf(qpdf)('qpdf opens each PDF with its password and no other, and no name is in the clear', async () => {
  const { run, candidateId } = await office()
  const id = await run('scoreTables.add', {})
  const path = join(tempFolder(), 'sent.pdf')
  const read = (password, ...args) => spawnSync(qpdf, [`--password=${password}`, path, ...args])

  for (const [command, input, expected] of [
    ['report.plan', {}, 'Zelda Quist'],
    ['privacy.export', { candidateId, format: 'pdf' }, 'Zelda Quist'],
    ['scoreTables.pdf', { id }, 'Total'],
  ]) {
    const { name, bytes } = await run(command, { ...input, password: PASSWORD })
    writeFileSync(path, bytes)
    expect(name + Buffer.from(bytes).toString('latin1').replaceAll('\0', '')).not.toContain('Zelda')
    for (const wrong of ['', 'Ежик в тумане, café 7'])
      expect(String(read(wrong, '--check').stderr)).toContain('invalid password')
    const encryption = String(read(PASSWORD, '--show-encryption').stdout)
    expect(encryption).toContain('stream encryption method: AESv3')
    expect(encryption).not.toContain('not allowed')
    expect(await pdfText(read(PASSWORD, '--decrypt', '-').stdout)).toContain(expected)
  }
})

test('a password that would not protect the file, or not open it everywhere, is refused', async () => {
  const { refusal, candidateId } = await office()
  for (const [password, code] of [
    ['', 'password.empty'],
    ['Приказ №5', 'password.pdf.character'],
    ['key 🔑', 'password.pdf.character'],
    ['я'.repeat(64), 'password.pdf.tooLong'],
  ])
    expect(await refusal('report.plan', { password })).toMatchObject({ code, field: 'password' })
  const asJson = await refusal('privacy.export', { candidateId, format: 'json', password: PASSWORD })
  expect(asJson.code).toBe('password.onlyPdf')
})
