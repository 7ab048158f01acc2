import { FULL_FIT } from '@main/domain/model'
import { seededRandom } from '@main/domain/random'
import { startSearch, type ConstrainedProblem, type Constraint } from '@main/engine'
import { FORBIDDEN, UNPLACED } from '@main/solver/problem'
import { solve } from '@main/solver/solve'
import { ms, printTable } from '../measure'
import { SIZES, type Size } from '../pools'
import { poolFits } from '../tables'

const POOLS: Size[] = [{ candidates: 60, positions: 12, seatsEach: 2 }, SIZES.usual, SIZES.large]

interface Case {
  readonly name: string
  readonly problem: ConstrainedProblem
  /** The time for each of POOLS. */
  readonly seconds: readonly number[]
  /** The share of the score that the gap may be. Without it the plan must be optimal. */
  readonly gap?: number
}

const range = (length: number): Int32Array => Int32Array.from({ length }, (_, at) => at)

/** Each rule is set so that the plan without rules breaks it. */
function casesFor(size: Size): Case[] {
  const { candidates: rows, positions: columns, seatsEach } = size
  const random = seededRandom(Number(process.env.SEED ?? 5))
  const fits = poolFits(size, 'graded')
  const scores = Int32Array.from(fits.flat(), (fit) => (fit ? Math.round(fit * FULL_FIT) : FORBIDDEN))
  const base = { rows, columns, scores, seats: new Int32Array(columns).fill(seatsEach) }
  const free = solve({ ...base, bonus: new Float64Array(columns) }).columnOf
  const positions = Array.from(range(columns), (column) => Int32Array.of(column))
  const count = Math.min(10, columns / 4)
  const departments = Array.from(range(count), (at) => range(columns).filter((column) => column % count === at))

  // In cents. Better people cost more, which is what makes a budget hard.
  const salaries = Float64Array.from(fits, (line) => {
    const mean = line.reduce((sum: number, fit) => sum + (fit ?? 0), 0) / columns
    return 100 * Math.round(25_000 + 50_000 * mean + 20_000 * random())
  })
  const budget = (over: Int32Array): Constraint => {
    const cost = salaries.reduce((sum, salary, row) => sum + (over.includes(free[row]!) ? salary : 0), 0)
    return { kind: 'ceiling', amounts: salaries, columns: over, limit: Math.floor(0.9 * cost) }
  }
  const aiders = range(rows).filter(() => random() < 0.25)
  const trainees = Float64Array.from(range(rows), () => (random() < 0.4 ? 1 : 0))
  const floors = positions.map((columns): Constraint => ({ kind: 'floor', rows: aiders, columns, least: 1 }))
  const limit = Math.ceil(seatsEach / 4)
  const caps = positions.map((columns): Constraint => ({ kind: 'ceiling', amounts: trainees, columns, limit }))
  const placed = range(rows).filter((row) => free[row] !== UNPLACED)
  placed.sort((a, b) => free[a]! - free[b]!)
  const [groupOf, couples] = [range(columns), Math.min(10, placed.length / 8)]
  const pairs = [
    ...Array.from(range(2 * couples), (at): Constraint => ({
      kind: 'apart',
      rows: placed.slice(2 * at, 2 * at + 2),
      groupOf,
    })),
    ...Array.from(range(couples), (at): Constraint => {
      return { kind: 'together', rows: Int32Array.of(placed.at(-1 - at)!, placed[(placed.length >> 1) + at]!), groupOf }
    }),
  ]
  const budgets = departments.map(budget)
  const mixed = [...floors, ...caps, ...pairs, ...budgets]
  const priorities = {
    mustFill: Uint8Array.from(range(columns), (column) => (column % 5 === 0 ? 1 : 0)),
    mustPlace: Uint8Array.from(range(rows), () => (random() < 0.02 ? 1 : 0)),
    homes: free,
  }
  return [
    { name: 'At least, each position', problem: { ...base, constraints: floors }, seconds: [1, 3, 10] },
    { name: 'At most, each position', problem: { ...base, constraints: caps }, seconds: [1, 3, 10] },
    { name: 'Apart and together', problem: { ...base, constraints: pairs }, seconds: [1, 3, 10] },
    { name: 'One budget', problem: { ...base, constraints: [budget(range(columns))] }, seconds: [1, 10, 30] },
    { name: 'Department budgets', problem: { ...base, constraints: budgets }, seconds: [1, 15, 60], gap: 0.01 },
    { name: 'All kinds', problem: { ...base, ...priorities, constraints: mixed }, seconds: [1, 15, 60], gap: 0.01 },
  ]
}

/** Searches until the target is reached, or for three times as long as it allows. */
async function measure({ problem, gap: allowed }: Case, seconds: number): Promise<string[]> {
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()]
  let memory = 0
  const sample = (): void => void (memory = Math.max(memory, process.memoryUsage.rss()))
  const sampler = setInterval(sample, 50)
  const search = startSearch(problem, {
    timeLimitSeconds: 3 * seconds,
    onProgress: ({ status, gap, worth }) => {
      if (allowed && status === 'within' && gap !== null && gap <= allowed * worth.score) search.stop()
    },
  })
  const { status, gap, worth, ended, failure } = (await search.result)!
  const time = performance.now() - began
  const { user, system } = process.cpuUsage(cpuBefore)
  clearInterval(sampler)
  sample()
  const met = time <= 1000 * seconds && (status === 'optimal' || ended === 'stopped')
  return [
    failure ??
      (status === 'optimal'
        ? status
        : gap === null
          ? 'unsettled'
          : `within ${((100 * gap) / worth.score).toFixed(3)}%`),
    ms(time),
    ms((user + system) / 1000),
    `${Math.round(memory / 2 ** 20)} MB`,
    `${allowed ? `within ${100 * allowed}%` : 'optimal'} in ${seconds} s, ${met ? 'met' : 'missed'}`,
  ]
}

/** `CASES` is a regular expression for the names to run, such as `^1000 .*budget`. `SEED` draws other rules. */
export async function run(): Promise<void> {
  const wanted = new RegExp(process.env.CASES ?? '', 'i')
  const lines: string[][] = []
  for (const [at, size] of POOLS.entries()) {
    for (const each of casesFor(size)) {
      const name = `${size.candidates} × ${size.positions}: ${each.name}`
      if (wanted.test(name)) lines.push([name, ...(await measure(each, each.seconds[at]!))])
    }
  }
  printTable(['Case', 'Result', 'Time', 'CPU time', 'Memory', 'Target'], lines)
}
