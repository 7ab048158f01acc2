import { rmSync } from 'node:fs'
import { holdsAll } from '../file/edit-counts'
import type { Backup } from './folders'
import { editsIn } from './inspect'

const KEPT_OF_EACH_REASON = 5
const DAYS_KEPT = 10

/** The newest few of each reason stay, and so does the last automatic one of each of the latest days of work. */
export function surplus<T extends Pick<Backup, 'reason' | 'takenAt'>>(newestFirst: readonly T[]): T[] {
  const byReason = Map.groupBy(newestFirst, ({ reason }) => reason)
  const byDay = Map.groupBy(byReason.get('automatic') ?? [], ({ takenAt }) => new Date(takenAt).toDateString())
  const kept = new Set([
    ...[...byReason.values()].flatMap((backups) => backups.slice(0, KEPT_OF_EACH_REASON)),
    ...[...byDay.values()].slice(0, DAYS_KEPT).map(([last]) => last),
  ])
  return newestFirst.filter((backup) => !kept.has(backup))
}

/** Deletes the surplus, but never the last backup that holds an edit. */
export function rotate(newestFirst: readonly Backup[]): void {
  const spare = surplus(newestFirst)
  if (spare.length === 0) return
  const kept = newestFirst.filter((backup) => !spare.includes(backup)).map(editsIn)
  for (const backup of spare) {
    const edits = editsIn(backup)
    if (kept.some((other) => holdsAll(other, edits))) rmSync(backup.file, { force: true })
    else kept.push(edits)
  }
}
