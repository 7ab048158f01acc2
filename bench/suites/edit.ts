import { seededRandom } from '@main/domain/random'
import { ms, printTable, timed } from '../measure'
import { pool, SIZES, TRAITS, withRound } from '../pools'
import { withSession } from '../session'

const RUNS = 41

/** From a command to its plan, verified and committed to disk. */
export async function run(): Promise<void> {
  const rows: string[][] = []
  for (const size of ['usual', 'large'] as const) {
    const graded = pool(SIZES[size], 'graded')
    const pools = { ticks: pool(SIZES[size], 'ticks'), graded, 'wishes and current positions': withRound(graded) }
    for (const [family, inputs] of Object.entries(pools)) {
      const times = await withSession(inputs, async (send, session) => {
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
