import type { Message } from '@locales'
import type { Id } from '../model'
import type { Placement } from '../plan/plan'
import { agreementOf, type Agreement } from './agreement'
import { leniencies } from './leniency'

/** With less overlap than this, a figure is mostly chance. */
const ENOUGH_OVERLAP = 10
/** A smaller leniency is not worth a word. */
const NOTICEABLE = 0.25

export interface RaterSummary {
  readonly id: Id
  readonly name: string
  readonly ratings: number
  readonly people: number
  /** In levels above the others of their group. 0 without overlap. */
  readonly leniency: number
  readonly overlap: number
  readonly manner: Message
}

export interface Panel extends Agreement {
  readonly raters: readonly RaterSummary[]
  /** What to bear in mind when reading the figures. */
  readonly cautions: readonly Message[]
}

function mannerOf(leniency: number, overlap: number): Message {
  if (overlap === 0) return { code: 'raters.manner.alone' }
  const way = leniency >= NOTICEABLE ? 'lenient' : leniency <= -NOTICEABLE ? 'strict' : 'even'
  return { code: 'raters.manner', params: { way, unsure: String(overlap < ENOUGH_OVERLAP) } }
}

/** How far the raters agree, and how strict or lenient each is, whether or not the plan evens them out. */
export function panelOf({ matrix: { inputs } }: Placement): Panel {
  const agreement = agreementOf(inputs.candidates)
  const { leniency, overlap, groups } = leniencies(inputs)
  const counts = new Map(inputs.raters.map(({ id }) => [id, { ratings: 0, people: 0 }]))
  for (const { ratings } of inputs.candidates) {
    for (const [raterId, own] of Object.entries(ratings)) {
      const count = counts.get(Number(raterId))!
      count.ratings += Object.keys(own).length
      count.people++
    }
  }
  const cautions: Message[] = []
  if (agreement.units > 0 && agreement.units < ENOUGH_OVERLAP) cautions.push({ code: 'raters.littleOverlap' })
  if (groups.length > 1) cautions.push({ code: 'raters.groups', params: { count: groups.length } })
  const raters = inputs.raters.map(({ id, name }) => {
    const own = { leniency: leniency.get(id)!, overlap: overlap.get(id)! }
    return { id, name, ...counts.get(id)!, ...own, manner: mannerOf(own.leniency, own.overlap) }
  })
  return { ...agreement, raters, cautions }
}
