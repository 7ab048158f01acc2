import { editCountsIn, type EditCounts } from '../file/edit-counts'
import { inspect } from '../file/inspect'
import { formatVersionOf } from '../file/migrations'

/** A backup that cannot be read holds no edits. */
export const editsIn = ({ file }: { readonly file: string }): EditCounts => inspect(file, editCountsIn) ?? new Map()

/** What helps to tell one backup from another. */
export const countsIn = (file: string): { candidates: number; positions: number } | null =>
  inspect(file, (db) => {
    const rows = (kind: string): string => (formatVersionOf(db) === 1 ? kind : `record WHERE kind = '${kind}'`)
    const count = (kind: string): number =>
      db
        .prepare<[], number>(`SELECT count(*) FROM ${rows(kind)}`)
        .pluck()
        .get()!
    return { candidates: count('candidate'), positions: count('position') }
  })
