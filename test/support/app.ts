import { onTestFinished } from 'vitest'
import { dispatch } from '@main/app/core/dispatch'
import { Session } from '@main/app/session/session'
import { tempFolder } from './files'

/** The real app on a real SQLite file, driven by the commands that a page sends. */
export async function startApp({ example, locale = 'en', home = tempFolder() } = {}) {
  const session = new Session({ home, locale })
  onTestFinished(() => session.current?.close())

  async function run(name, input) {
    const reply = await dispatch(session, { name, input })
    if (!reply.ok) throw new Error(`${name} failed: ${JSON.stringify(reply.error)}`)
    return reply.value
  }
  async function refusal(name, input) {
    const reply = await dispatch(session, { name, input })
    if (reply.ok) throw new Error(`${name} was expected to fail`)
    return reply.error
  }
  const idOf = (kind, name) => session.workspace.records.all(kind).find((record) => record.name === name).id

  async function addPosition(name, qualities, settings = {}) {
    const id = await run('positions.add', { name })
    await run('positions.addQualities', { id, names: qualities })
    await run('positions.update', { id, ...settings })
    return id
  }
  async function addCandidate(name, positive = {}, negative = {}) {
    const id = await run('candidates.add', { name })
    for (const [kind, levels] of Object.entries({ positive, negative })) {
      const traits = Object.entries(levels).map(([name, level]) => ({ name, level }))
      if (traits.length > 0) await run('candidates.addTraits', { ids: [id], kind, traits })
    }
    return id
  }
  /** Position by candidate, by name. */
  const placements = () =>
    Object.fromEntries(
      session.workspace.table.positions.flatMap(({ position, appointments }) =>
        appointments.map(({ candidate }) => [candidate.name, position.name]),
      ),
    )

  await (example ? run('workspace.openExample', { example }) : run('workspace.create'))
  return { session, home, run, refusal, idOf, addPosition, addCandidate, placements }
}
