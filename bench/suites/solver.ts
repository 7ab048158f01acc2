import { seededRandom } from '@main/domain/random'
import { flawIn } from '@main/solver/check'
import { assign, type Scores } from '@main/solver/index'
import { FORBIDDEN, UNPLACED, type Problem, type Solution } from '@main/solver/problem'
import { solve } from '@main/solver/solve'
import { tiedRows } from '@main/solver/ties'
import { elapsed, median, ms, printTable, timed } from '../measure'
import { byMunkres, byScipy, findScipy, measured, type Case, type Run } from '../peers'
import { SIZES, type Family, type Size } from '../pools'
import { poolFits, poolProblems } from '../tables'

interface Race {
  readonly name: string
  readonly make: () => Case
  /** How many times as fast as the faster peer `assign` is meant to be. */
  readonly target?: number
}

const count = (value: number): string => value.toLocaleString('en')
const nameOf = (family: Family, { candidates, positions, seatsEach }: Size): string =>
  `${family === 'ticks' ? 'Ticks' : 'Graded'} ${count(candidates)} × ${count(positions)}${seatsEach > 1 ? `, ${seatsEach} seats each` : ''}`

function poolRace(family: Family, size: Size, target?: number, ineligible = 0): Race {
  const name = nameOf(family, size) + (ineligible > 0 ? `, ${ineligible * 100}% ineligible` : '')
  return { name, target, make: () => ({ fits: poolFits(size, family, ineligible), seatsEach: size.seatsEach }) }
}

function squareRace(name: string, side: number, cell: (row: number, column: number) => number): Race {
  const line = (row: number): number[] => Array.from({ length: side }, (_, column) => cell(row, column))
  return { name, make: () => ({ fits: Array.from({ length: side }, (_, row) => line(row)), seatsEach: 1 }) }
}

const single = (candidates: number, positions: number): Size => ({ candidates, positions, seatsEach: 1 })

const races = (random = seededRandom(3)): Race[] => [
  poolRace('ticks', SIZES.large, 20),
  poolRace('graded', SIZES.large, 20),
  poolRace('ticks', single(1_000, 1_000), 1.5),
  poolRace('graded', single(2_000, 2_000), 1.5),
  poolRace('ticks', single(5_000, 500), 1),
  poolRace('graded', { candidates: 2_000, positions: 200, seatsEach: 15 }, undefined, 0.3),
  squareRace('Machol-Wien 1,000 × 1,000', 1_000, (row, column) => -row * column),
  squareRace('Uniform 53-bit doubles 2,000 × 2,000', 2_000, () => random() + random() / 2 ** 21),
]

/** The times, our lead over the fastest peer, and the target. */
function resultLine({ name, target }: Race, ours: Run, peers: (Run | undefined)[]): string[] {
  const ran = peers.filter((peer) => peer !== undefined)
  // The peers add up doubles, so their totals are off in the last digits.
  if (!ran.every(({ total }) => Math.abs(total - ours.total) < 1e-6)) {
    throw new Error(`${name}: the totals differ: ${[ours, ...ran].map(({ total }) => total).join(', ')}`)
  }
  const lead = Math.min(...ran.map(({ time }) => time)) / ours.time
  return [
    name,
    ...[ours, ...peers].map((run) => (run ? ms(run.time) : 'not run')),
    ran.length > 0 ? `${lead.toFixed(1)}×` : '',
    target && ran.length > 0 ? `${target}×, ${lead >= target ? 'met' : 'missed'}` : '',
  ]
}

async function raceThePeers(): Promise<void> {
  const withPeers = process.env.PEERS !== '0'
  const scipy = withPeers ? findScipy() : undefined
  const [fromPlain, fromTyped]: [string[][], string[][]] = [[], []]
  for (const race of races()) {
    const table = race.make()
    const seats = table.fits[0]!.map(() => table.seatsEach)
    const timeOn = (rows: Scores): Promise<Run> => measured(() => assign(rows, { seats }).total)
    const ours = await timeOn(table.fits)
    const munkres = withPeers ? await measured(() => byMunkres(table)) : undefined
    const python = scipy && byScipy(scipy.python, table)
    fromPlain.push(resultLine(race, ours, [munkres, python?.converting]))
    // A typed row cannot hold a forbidden pair.
    if (table.fits.some((row) => row.includes(null))) continue
    const typed = table.fits.map((row) => Float64Array.from(row as number[]))
    fromTyped.push(resultLine(race, await timeOn(typed), [python?.ready]))
  }
  const scipyName = `scipy ${scipy?.version ?? ''}`
  printTable(['Family', '`assign`', 'npm munkres', scipyName, 'Against the faster', 'Target'], fromPlain)
  console.log('\nOn typed rows, against scipy on its ready array:\n')
  printTable(['Family', '`assign`', scipyName, 'Against scipy', 'Target'], fromTyped)
}

function proved(problem: Problem, start?: Solution): Solution {
  const solution = solve(problem, { start })
  const flaw = flawIn(problem, solution)
  if (flaw !== null) throw new Error(flaw)
  return solution
}

/** Each changes a copy of the problem or of its solution in place. `run` picks the row or column. */
const EDITS: Record<string, (problem: Problem, start: Solution, run: number) => void> = {
  'A seated row changes': ({ scores, columns }, { columnOf }, run) => {
    const row = columnOf.findIndex((column) => column === run)
    scores.copyWithin(row * columns, run * columns, (run + 1) * columns)
  },
  'A column changes': ({ scores, columns }, _, run) => {
    for (let cell = run; cell < scores.length; cell += columns) {
      if (scores[cell] !== FORBIDDEN) scores[cell] = (scores[cell]! + Math.max(0, scores[cell + 1]!)) >> 1
    }
  },
  'A column is new': (_, { columnOf, prices }, run) => {
    prices[run] = 0
    columnOf.set(columnOf.map((column) => (column === run ? UNPLACED : column)))
  },
  'Seats double': ({ seats }, _, run) => void (seats[run]! *= 2),
  'Every score changes': ({ scores }, _, run) => {
    const random = seededRandom(run)
    for (let cell = 0; cell < scores.length; cell++) if (scores[cell] !== FORBIDDEN) scores[cell]! += random() * 500
  },
}

async function timeTheApp(family: Family, size: Size): Promise<string[]> {
  const { plain, fillFirst } = poolProblems(size, family)
  const runs = size.candidates > 10_000 ? 3 : 9
  const solution = proved(plain)
  const times = [await timed(runs, () => proved(plain)), await timed(runs, () => proved(fillFirst))]
  for (const edit of Object.values(EDITS)) {
    const edited: number[] = []
    for (let run = 0; run < runs; run++) {
      const [problem, start] = [structuredClone(plain), structuredClone(solution)]
      edit(problem, start, run)
      edited.push(await elapsed(() => proved(problem, start)))
    }
    times.push(median(edited))
  }
  times.push(await timed(runs, () => tiedRows(plain, solution)))
  return [nameOf(family, size), ...times.map(ms)]
}

/** `PEERS=0` leaves out munkres and scipy, which take most of the time. */
export async function run(): Promise<void> {
  await raceThePeers()

  console.log('\nSolving and checking, as the app does:\n')
  const lines: string[][] = []
  for (const size of [SIZES.large, SIZES.tenTimesLarge]) {
    for (const family of ['ticks', 'graded'] as const) lines.push(await timeTheApp(family, size))
  }
  printTable(['Pool', 'Cold', 'Cold, fill first', ...Object.keys(EDITS), 'Finding ties'], lines)
}
