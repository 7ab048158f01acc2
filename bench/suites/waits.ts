import { statSync } from 'node:fs'
import { seededRandom } from '@main/domain/random'
import { elapsed, median, ms, printTable } from '../measure'
import { pool, type Family } from '../pools'
import { withSession } from '../session'

const SQUARE = { candidates: 2000, positions: 2000, seatsEach: 1 }
const APPROVALS = 20
const EDITS_BETWEEN = 3

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`

const measure = (family: Family): Promise<string[]> =>
  withSession(pool(SQUARE, family), async (send, session) => {
    const filter = (): Promise<unknown> => send('plan.lines', { show: 'unsure' })
    const first = await elapsed(filter)
    await send('candidates.update', { id: 1, name: 'Renamed' })
    const again = await elapsed(filter)

    const random = seededRandom(5)
    const size = (): number => statSync(session.workspace.path).size
    const growth: number[] = []
    for (let round = 0; round < APPROVALS; round++) {
      for (let edit = 0; edit < EDITS_BETWEEN; edit++) {
        const candidateId = 1 + Math.floor(random() * SQUARE.candidates)
        await send('candidates.setLevels', { cells: [{ candidateId, traitId: 1 + edit, level: 4.5 }] })
      }
      const before = size()
      await send('approvals.add', { name: `Round ${round}` })
      growth.push(size() - before)
    }
    const erase = await elapsed(() => send('privacy.erase', { candidateId: 2 }))
    const later = growth.slice(1)
    return [family, ms(first), ms(again), ...[growth[0]!, median(later), Math.max(...later)].map(megabytes), ms(erase)]
  })

/** The slowest things at 2,000 people for 2,000 single seats. */
export async function run(): Promise<void> {
  printTable(
    [
      'Pool',
      'Close calls',
      'After a new name',
      'First approval',
      'Later, median',
      'Later, most',
      `Erase, ${APPROVALS} approvals`,
    ],
    [await measure('ticks'), await measure('graded')],
  )
}
