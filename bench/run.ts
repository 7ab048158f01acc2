import { cpus } from 'node:os'
import { basename } from 'node:path'

// `npm run bench` runs every suite; `npm run bench -- edit solver` runs those named.
const suites = import.meta.glob<() => Promise<void>>('./suites/*.ts', { import: 'run' })
const wanted = process.argv.slice(2)

async function main(): Promise<void> {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`)
  for (const [path, load] of Object.entries(suites)) {
    const name = basename(path, '.ts')
    if (wanted.length > 0 && !wanted.includes(name)) continue
    console.log(`\n## ${name}\n`)
    await (
      await load()
    )()
  }
}

void main()
