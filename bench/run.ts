import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { basename } from 'node:path'

// `npm run bench` runs every suite; `npm run bench -- edit solver` runs those named.
const loaders = import.meta.glob<() => Promise<void>>('./suites/*.ts', { import: 'run' })
const wanted = process.argv.slice(2)
const suites = Object.entries(loaders)
  .map(([path, load]) => ({ name: basename(path, '.ts'), load }))
  .filter(({ name }) => wanted.length === 0 || wanted.includes(name))

async function main(): Promise<void> {
  if (suites.length === 1) {
    console.log(`\n## ${suites[0]!.name}\n\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`)
    const run = await suites[0]!.load()
    return run()
  }
  // A process each, so that no suite is charged for another's memory.
  for (const { name } of suites) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1]!, name], { stdio: 'inherit' })
    if (status !== 0) process.exitCode = 1
  }
}

void main()
