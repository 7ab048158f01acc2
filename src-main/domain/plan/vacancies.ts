import type { Message } from '@locales'
import { isOpenTo, lacks, meetsRules } from '../fit/fit'
import { cellAt, fitIn, isAppointable, type FitMatrix } from '../fit/matrix'
import { FULL_FIT, limitsMoves, type Inputs } from '../model'
import { labelAt } from '../names/positions'
import { sentenceOf } from '../rules/names'
import { gatesAgainst } from '../rules/gates'
import { bottlenecks, type Bottleneck } from './bottleneck'
import { filledSeats } from './placement'
import { UNPLACED, type Placement } from './plan'

const POSITIONS_NAMED = 3

export const VACANCY_REASONS = ['no-eligible-candidate', 'too-few-candidates', 'trade-off', 'rule'] as const
export type VacancyReason = (typeof VACANCY_REASONS)[number]

export interface Vacancy {
  readonly column: number
  readonly seats: number
  readonly reason: VacancyReason
  readonly why: Message
}

/** The seats that went to dummy rows, by position. */
export function vacanciesOf(plan: Placement): Vacancy[] {
  const { matrix } = plan
  const { positions, candidates } = matrix.inputs
  const filled = filledSeats(plan)
  const open = [...positions.keys()].filter((column) => filled[column]! < positions[column]!.seats)
  if (open.length === 0) return []

  const fillable = fillableColumns(plan)
  const eligible = new Int32Array(positions.length)
  for (let row = 0; row < candidates.length; row++) {
    for (const column of open) if (isAppointable(cellAt(matrix, row, column))) eligible[column]!++
  }
  const bottleneckOf = bottlenecks(plan)
  const tradeOff = tradeOffIn(matrix.inputs)
  return open.map((column): Vacancy => {
    const count = eligible[column]!
    const vacancy = { column, seats: positions[column]!.seats - filled[column]! }
    if (count === 0) return { ...vacancy, reason: 'no-eligible-candidate', why: whyNobody(matrix, column) }
    if (fillable[column]) return { ...vacancy, reason: 'trade-off', why: { code: tradeOff } }
    return {
      ...vacancy,
      reason: 'too-few-candidates',
      // On demand, since a screen shows few of what may be thousands.
      get why() {
        return whyTooFew(matrix, bottleneckOf(column))
      },
    }
  })
}

function tradeOffIn(inputs: Inputs): Message['code'] {
  const { wishPoints, movesFrom } = inputs.settings
  if (wishPoints > 0) return limitsMoves(inputs) ? 'vacancy.tradeOffBoth' : 'vacancy.tradeOffWishes'
  if (!limitsMoves(inputs)) return 'vacancy.tradeOff'
  return movesFrom === 'today' ? 'vacancy.tradeOffToday' : 'vacancy.tradeOffMoves'
}

/** The positions that a chain of moves starting with an unplaced person can reach. Such a chain empties no seat. */
function fillableColumns({ matrix, columnOf, pins }: Placement): Uint8Array {
  const width = matrix.demands.length
  const movable = Map.groupBy(
    columnOf.keys().filter((row) => !pins.has(row)),
    (row) => columnOf[row]!,
  )
  const reached = new Uint8Array(width)
  const queue = [UNPLACED]
  for (const from of queue) {
    for (const row of movable.get(from) ?? []) {
      if (queue.length > width) return reached
      for (let column = 0; column < width; column++) {
        if (reached[column] || !isAppointable(cellAt(matrix, row, column))) continue
        reached[column] = 1
        queue.push(column)
      }
    }
  }
  return reached
}

function whyTooFew({ inputs }: FitMatrix, { columns, seats, people, pinnedElsewhere }: Bottleneck): Message {
  if (columns.length === 1) return { code: pinnedElsewhere ? 'vacancy.pinned' : 'vacancy.allHere' }
  const names = columns.slice(0, POSITIONS_NAMED).map((column) => labelAt(inputs.positions, column))
  const params = { seats, people, positions: names.join(', '), others: columns.length - names.length }
  return { code: 'vacancy.bottleneck', params }
}

function whyNobody(matrix: FitMatrix, column: number): Message {
  const demands = matrix.demands[column]!
  const { qualities, mustHaves, minimumFit } = demands
  const rows = [...matrix.profiles.keys()].filter((row) => matrix.profiles[row]!.available)
  if (qualities.length === 0) return { code: 'vacancy.noQualities' }
  if (rows.length === 0) return { code: 'vacancy.noCandidates' }
  const applicants = rows.filter((row) => isOpenTo(demands, matrix.profiles[row]!))
  if (applicants.length === 0) return { code: 'vacancy.nobodyApplied' }

  const missing = mustHaves.find((quality) => rows.every((row) => lacks(matrix.profiles[row]!.levels, quality)))
  if (missing) {
    const trait = matrix.inputs.traits.find(({ id }) => id === missing.traitId)!.name
    return { code: 'vacancy.mustHave', params: { trait, level: missing.requiredLevel } }
  }
  const best = rows.reduce((most, row) => Math.max(most, fitIn(cellAt(matrix, row, column))), 0)
  if (best === 0) return { code: 'vacancy.noFit' }
  const stopped = rows.find((row) => {
    const [profile, fit] = [matrix.profiles[row]!, fitIn(cellAt(matrix, row, column))]
    return fit > 0 && !meetsRules(demands, profile, fit) && meetsRules(demands, { ...profile, stoppedBy: [] }, fit)
  })
  if (stopped !== undefined)
    return {
      code: 'vacancy.gate',
      params: { rule: sentenceOf(gatesAgainst(matrix, stopped, column)[0]!, matrix.inputs) },
    }
  if (best >= minimumFit) return { code: applicants.length < rows.length ? 'vacancy.applicants' : 'vacancy.rules' }
  return { code: 'vacancy.minimum', params: { minimum: minimumFit / FULL_FIT, best: best / FULL_FIT } }
}
