import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface Measured {
  readonly status: number | null
  readonly stderr: string
  /** From the start of the process to its end. */
  readonly time: number
  readonly peakMegabytes: number
}

const REPORT_PEAK = `data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))`

/** Runs the built command line in a process of its own, so that its peak memory is its own too. */
export function measureCommand(folder: string, ...args: string[]): Measured {
  const start = performance.now()
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, join(process.cwd(), 'bin/rolecast.js'), ...args],
    {
      cwd: folder,
      env: { ...process.env, ROLECAST_HOME: folder, LC_ALL: 'en_GB.UTF-8' },
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
    },
  )
  return { status, stderr, time: performance.now() - start, peakMegabytes: Math.round(Number(output[3]) / 1024) }
}

export async function inTempFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'rolecast-bench-'))
  try {
    return await work(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
