// Packs the real app around a placeholder for Electron, so nothing is downloaded. For checks only: it cannot start.
// Usage: node scripts/pack-offline.js FOLDER. Prints the path of the packed app's resources.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build, Platform } from 'electron-builder'
import config from '../electron.config.ts'

const folder = resolve(process.argv[2])
const electronDist = join(folder, 'placeholder')
mkdirSync(join(electronDist, 'resources'), { recursive: true })
writeFileSync(join(electronDist, 'electron'), '')

let resources
await build({
  projectDir: resolve(import.meta.dirname, '..'),
  targets: Platform.LINUX.createTarget('dir'),
  config: {
    ...config,
    electronDist,
    electronFuses: null,
    directories: { ...config.directories, output: folder },
    // Linux's layout, with the binaries of the system that will run the checks.
    linux: {
      ...config.linux,
      files: { win32: config.win, darwin: config.mac }[process.platform]?.files ?? config.linux.files,
    },
    afterPack: ({ appOutDir }) => void (resources = join(appOutDir, 'resources')),
  },
})
console.log(resources)
