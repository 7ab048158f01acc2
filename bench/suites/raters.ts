import type { Inputs, Levels } from '@main/domain/model'
import { seededRandom } from '@main/domain/random'
import { elapsed, ms, printTable, timed } from '../measure'
import { pool, SIZES } from '../pools'
import { withSession } from '../session'

const RUNS = 21
const [RATERS, RATERS_EACH] = [30, 3]

/** The pool as a panel saw it: three of the raters rate every trait of a person, each with a leniency and some noise. */
function withPanel(inputs: Inputs): Inputs {
  const random = seededRandom(4)
  const raters = Array.from({ length: RATERS }, (_, at) => ({ id: at + 1, name: `Rater ${at + 1}` }))
  const leniency = raters.map(() => random() - 0.5)
  const seen = (levels: Levels, at: number): Levels =>
    Object.fromEntries(
      Object.entries(levels).map(([id, level]) => [
        id,
        Math.max(0, Math.min(5, Math.round(level + leniency[at]! + 2 * random() - 1))),
      ]),
    )
  const candidates = inputs.candidates.map((person) => {
    const first = Math.floor(random() * RATERS)
    const panel = Array.from({ length: RATERS_EACH }, (_, step) => (first + step) % RATERS)
    return { ...person, levels: {}, ratings: Object.fromEntries(panel.map((at) => [at + 1, seen(person.levels, at)])) }
  })
  return { ...inputs, raters, candidates }
}

/** From one rating to its plan, verified and committed to disk. Evening out moves every level, so it plans afresh. */
export async function run(): Promise<void> {
  const rows: string[][] = []
  for (const size of ['usual', 'large'] as const) {
    const times = await withSession(withPanel(pool(SIZES[size], 'graded')), async (send, session) => {
      const random = seededRandom(2)
      // A quality of an appointed person's own seat, so that the plan really has to be repaired.
      function rate(): Promise<unknown> {
        const { plan, records } = session.workspace
        const [candidateId, positionId] = [...plan.appointments][Math.floor(random() * plan.appointments.size)]!
        const { traitId } = records.get('position', positionId).qualities[0]!
        const [raterId, own] = Object.entries(records.get('candidate', candidateId).ratings)[0]!
        const level = own[traitId]! > 2 ? 0 : 5
        return send('raters.rate', { ratings: [{ candidateId, raterId: Number(raterId), traitId, level }] })
      }
      const plain = await timed(RUNS, rate)
      const panel = await elapsed(() => send('raters.panel', {}))
      const meeting = await elapsed(() => send('raters.meeting', {}))
      await send('raters.evenOut', { on: true })
      return [plain, await timed(size === 'large' ? 3 : RUNS, rate), panel, meeting]
    })
    rows.push([size, ...times.map(ms)])
  }
  printTable(
    ['Pool', 'One rating', 'One rating, evened out', 'Agreement and leniency', 'First of the meeting list'],
    rows,
  )
}
