import { constants } from 'node:os'
import { homeFolder } from '../../app/core/home'
import { sweepScratch } from '../../storage/file/scratch'
import { progress } from './terminal'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Runs work that keeps a plain scratch file, and deletes that file even if the user interrupts. */
export async function leavingNoScratch<T>(
  work: (around: { home: string; progress: typeof progress }) => Promise<T>,
): Promise<T> {
  const home = homeFolder()
  function stop(signal: NodeJS.Signals): void {
    sweepScratch(home, { own: true })
    process.exit(128 + constants.signals[signal])
  }
  for (const signal of SIGNALS) process.on(signal, stop)
  try {
    return await work({ home, progress })
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop)
  }
}
