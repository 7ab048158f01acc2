import { expect, test } from 'vitest'
import config from '../../electron.config'

test('the deb names what Chromium and SQLite link, and describes itself and its file type', () => {
  expect(config.deb.depends).toEqual(
    expect.arrayContaining(['libgtk-3-0', 'libnss3', 'libc6 (>= 2.34)', 'libgbm1', 'libasound2t64 | libasound2']),
  )
  // Debian's policy for a package's one-line summary.
  expect(config.linux.synopsis).toMatch(/^.{10,79}[^.]$/)
  expect(config.fileAssociations).toMatchObject([{ ext: 'rolecast', description: 'Rolecast workspace' }])
})
