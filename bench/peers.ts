import { spawnSync } from 'node:child_process'
import { munkres } from 'munkres'
import scipyScript from './scipy-peer.py?raw'
import { elapsed, median } from './measure'

/** Fits from 0 to 1, a row per candidate, with the same number of seats in every column. */
export interface Case {
  readonly fits: (number | null)[][]
  readonly seatsEach: number
}

export interface Run {
  readonly time: number
  readonly total: number
}

export type ScipyRuns = Record<'converting' | 'ready', Run>

/** A solver is run again, for a median, until it has used this many milliseconds or had this many runs. */
const BUDGET = 2_000
const MOST_RUNS = 15

export async function measured(solveOnce: () => number): Promise<Run> {
  const times: number[] = []
  let total = NaN
  globalThis.gc?.()
  while (times.length < MOST_RUNS && times.reduce((a, b) => a + b, 0) < BUDGET) {
    times.push(await elapsed(() => (total = solveOnce())))
  }
  return { time: median(times), total }
}

/** The peers search from each row and want no more rows than columns. On a square, candidates as rows suits them better. */
const seatsAreRows = ({ fits, seatsEach }: Case): boolean => fits.length > fits[0]!.length * seatsEach

/** munkres minimises and knows no seats. The seats of a position share one array where they can. */
export function byMunkres(table: Case): number {
  const { fits, seatsEach } = table
  const positions = fits[0]!.length
  const costs: Float64Array[] = []
  if (seatsAreRows(table)) {
    const byPosition = Array.from({ length: positions }, () => new Float64Array(fits.length))
    for (let row = 0; row < fits.length; row++) {
      for (let column = 0; column < positions; column++) byPosition[column]![row] = -(fits[row]![column] ?? -Infinity)
    }
    for (const position of byPosition) for (let seat = 0; seat < seatsEach; seat++) costs.push(position)
  } else {
    for (const row of fits) {
      const line = new Float64Array(positions * seatsEach)
      for (let column = 0, at = 0; column < positions; column++) {
        for (let seat = 0; seat < seatsEach; seat++) line[at++] = -(row[column] ?? -Infinity)
      }
      costs.push(line)
    }
  }
  return munkres(costs).reduce((total, [row, column]) => total - costs[row]![column]!, 0)
}

/** The first Python that has scipy, with scipy's version. */
export function findScipy(): { python: string; version: string } | undefined {
  for (const python of ['python3', '/usr/bin/python3', 'python']) {
    const { status, stdout } = spawnSync(python, ['-c', 'import scipy; print(scipy.__version__)'], { encoding: 'utf8' })
    if (status === 0) return { python, version: stdout.trim() }
  }
  return undefined
}

/** Timed inside Python: from a NumPy array of the fits, and from one that is ready for scipy to solve as it is. */
export function byScipy(python: string, table: Case): ScipyRuns {
  const { fits, seatsEach } = table
  const input = Float64Array.from(fits.flat(), (fit) => fit ?? -Infinity)
  const settings = [fits.length, seatsEach, Number(seatsAreRows(table)), BUDGET, MOST_RUNS].map(String)
  const { status, stdout, stderr } = spawnSync(python, ['-c', scipyScript, ...settings], { input, encoding: 'utf8' })
  if (status !== 0) throw new Error(`scipy failed: ${stderr}`)
  return JSON.parse(stdout) as ScipyRuns
}
