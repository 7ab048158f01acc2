// Writes THIRD-PARTY-NOTICES.md from what really ships: the packages that the build bundles, and `dependencies` with
// all that they install. With --check it only says whether the file is current.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { openSync } from 'fontkit'
import { createBuilder } from 'vite'

const ROOT = resolve(import.meta.dirname, '..')
const NOTICES = join(ROOT, 'THIRD-PARTY-NOTICES.md')
const PACKAGE_FOLDER = /node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+/

/** @param {string[]} path */
const read = (...path) =>
  readFileSync(join(ROOT, ...path), 'utf8')
    .replace(/\r/g, '')
    .replace(/[ \t]+$/gm, '')
    .trim()

/** @returns {Promise<string[]>} */
async function bundledFolders() {
  const builder = await createBuilder({
    configFile: join(ROOT, 'vite.config.ts'),
    logLevel: 'error',
    build: { write: false },
  })
  const folders = []
  for (const environment of Object.values(builder.environments)) {
    for (const { moduleIds = [] } of (await builder.build(environment)).output) {
      folders.push(...moduleIds.flatMap((id) => PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0] ?? []))
    }
  }
  return folders
}

/** @returns {string[]} */
function installedFolders() {
  const { packages } = JSON.parse(read('package-lock.json'))
  return Object.keys(packages).filter(
    (folder) => folder && !packages[folder].dev && !packages[folder].optional && !packages[folder].devOptional,
  )
}

/** @typedef {{ name: string, licence: string, text: string }} Notice */

/** @type {(folder: string) => Notice} */
function packageNotice(folder) {
  const { name, license, author } = JSON.parse(read(folder, 'package.json'))
  const files = readdirSync(join(ROOT, folder)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
  const by = (author?.name ?? author ?? 'its authors').replace(/\s*[<(].*/, '')
  const text = files
    .sort()
    .map((file) => read(folder, file))
    .join('\n\n')
  if (!license && !text) throw new Error(`${name} states no licence.`)
  return {
    name,
    licence: license ?? 'see below',
    text: text || `By ${by}, under the ${license} licence. The package holds no licence file.`,
  }
}

/** Roboto comes inside pdfmake with no licence file. Its terms are the same as Inter's. @returns {Notice} */
function robotoNotice() {
  const { copyright } = openSync(join(ROOT, 'node_modules/pdfmake/fonts/Roboto/Roboto-Regular.ttf'))
  const inter = read('node_modules/@fontsource-variable/inter/LICENSE')
  const terms = inter.slice(inter.indexOf('This Font Software is licensed'))
  return { name: 'Roboto (the font in PDFs)', licence: 'OFL-1.1', text: `${copyright}\n\n${terms}` }
}

/** PDF.js comes inside unpdf, which keeps its licence in a subfolder. @returns {Notice} */
const pdfJsNotice = () => ({
  name: 'PDF.js (the preview of PDFs)',
  licence: 'Apache-2.0',
  text: read('node_modules/unpdf/dist/licenses/LICENSE_PDFJS'),
})

const folders = new Set([...(await bundledFolders()), ...installedFolders()])
const byName = new Map(
  [...[...folders].sort().map(packageNotice), robotoNotice(), pdfJsNotice()].map((notice) => [notice.name, notice]),
)
const notices = [...byName.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'))
const sections = [...Map.groupBy(notices, ({ text }) => text)].map(
  ([text, group]) =>
    `## ${group.map(({ name }) => name).join(', ')}\n\nLicence: ${group[0].licence}\n\n~~~~text\n${text}\n~~~~\n`,
)
const content = `# Third-party notices

Rolecast ships with the software and fonts below. \`npm run notices\` writes this file.

The desktop app also holds Electron and Chromium; their notices are beside the program, in \`LICENSE.electron.txt\` and
\`LICENSES.chromium.html\`. better-sqlite3 holds SQLite, which is in the public domain. The command line may install
Node.js as the npm package \`node\`.

${sections.join('\n')}`

if (!process.argv.includes('--check')) {
  writeFileSync(NOTICES, content)
} else if (!existsSync(NOTICES) || readFileSync(NOTICES, 'utf8') !== content) {
  console.error('THIRD-PARTY-NOTICES.md is out of date. Run `npm run notices`.')
  process.exit(1)
}
