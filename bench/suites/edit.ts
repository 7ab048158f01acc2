import { seededRandom } from '@main/domain/random'
import { ms, printTable, timed } from '../measure'
import { pool, SIZES, TRAITS } from '../pools'
import { withSession } from '../session'

const RUNS = 41

/** From a command to its plan, verified and committed to disk. */
export async function run(): Promise<void> {
  const rows: string[][] = []
  for (const size of ['usual', 'large'] as const) {
    for (const family of ['ticks', 'graded'] as const) {
      const times = await withSession(pool(SIZES[size], family), async (send, session) => {
        const random = seededRandom(2)
        // An appointed person with all new levels, so that the plan really has to be repaired.
        const person = await timed(RUNS, () => {
          const appointed = [...session.workspace.plan.appointments.keys()]
          const candidateId = appointed[Math.floor(random() * appointed.length)]!
          const cells = Array.from({ length: TRAITS }, (_, at) => ({
            candidateId,
            traitId: at + 1,
            level: Math.floor(random() * 6),
          }))
          return send('candidates.setLevels', { cells })
        })
        const position = await timed(RUNS, (at) => {
          const { id, qualities } = session.workspace.records.get('position', at + 1)
          return send('positions.removeTrait', { id, traitId: qualities[0]!.traitId })
        })
        const added = await timed(RUNS, (at) => send('candidates.add', { name: `Newcomer ${at}` }))
        return [person, position, added]
      })
      rows.push([`${size}, ${family}`, ...times.map(ms)])
    }
  }
  printTable(['Pool', 'Edit a candidate', 'Edit a position', 'Add a candidate'], rows)
}
