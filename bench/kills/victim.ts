import { writeSync } from 'node:fs'
import { dispatch } from '@main/app/core/dispatch'
import { Session } from '@main/app/session/session'
import { Workspace } from '@main/storage/workspace'
import { FIRST_TRAIT, levelsOf, migrationsUpTo, type Work } from './steps'

export const ACKNOWLEDGEMENTS = 3

async function send(session: Session, name: string, input: unknown): Promise<void> {
  const reply = await dispatch(session, { name, input })
  if (!reply.ok) throw new Error(JSON.stringify(reply.error))
}

const STEPS: Record<Work, (session: Session, path: string, step: number) => unknown> = {
  edits(session, _, step) {
    const cells = [...levelsOf('edits', step)].map(([candidateId, level]) => ({ candidateId, traitId: 1, level }))
    return send(session, 'candidates.setLevels', { cells })
  },
  imports(session, _, step) {
    const rows = [...levelsOf('imports', step)].map(([person, level]) => `Person ${person},P${person},${level}`)
    const bytes = Buffer.from([`Name,ID,${FIRST_TRAIT}`, ...rows].join('\n'))
    return send(session, 'import.files', { candidates: { name: 'people.csv', bytes } })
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
