import { writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { backUpBeforeImport } from '@main/app/backing-up'
import { dispatch } from '@main/app/dispatch'
import { Session } from '@main/app/session'
import { importFiles } from '@main/hosts/cli/input-files'
import { Workspace } from '@main/storage/workspace'
import { levelsOf, migrationsUpTo, type Work } from './steps'

export const ACKNOWLEDGEMENTS = 3

const STEPS: Record<Work, (session: Session, path: string, step: number) => unknown> = {
  async edits(session, _, step) {
    const cells = [...levelsOf('edits', step)].map(([candidateId, level]) => ({ candidateId, traitId: 1, level }))
    const reply = await dispatch(session, { name: 'candidates.setLevels', input: { cells } })
    if (!reply.ok) throw new Error(JSON.stringify(reply.error))
  },
  async imports({ home, workspace }, _, step) {
    const candidates = join(home, 'people.csv')
    const rows = [...levelsOf('imports', step)].map(([person, level]) => `Person ${person},P${person},${level}`)
    writeFileSync(candidates, ['Name,ID,Trait 1', ...rows].join('\n'))
    backUpBeforeImport(home, workspace)
    await importFiles(workspace, { candidates })
  },
  migrations: (session, path, step) =>
    Workspace.open(path, { ...session.openOptions(path), migrations: migrationsUpTo(step) }).close(),
}

/** Takes step after step until it is killed, and tells of each one as soon as the app has called it saved. */
export async function workUntilKilled(work: Work, home: string, path: string): Promise<never> {
  const session = new Session({ home })
  if (work !== 'migrations') session.open(path)
  for (let step = 1; ; step++) {
    await STEPS[work](session, path, step)
    // Unbuffered, and it throws once the parent is gone, so that no victim outlives the benchmark.
    writeSync(ACKNOWLEDGEMENTS, `${step}\n`)
  }
}
