import type { Id, Override } from '../../domain/model'
import { firstOverrideConflict, surplusOverrides, type OverrideConflict } from '../../domain/overrides'
import type { Kind } from '../../domain/records/records'
import { dependentsOf, withoutReferences } from '../../domain/records/references'
import type { Draft } from './draft'

// What holds between records after every change, whatever its source.

function cascadeFrom(draft: Draft, kind: Kind, gone: ReadonlySet<Id>): void {
  for (const dependent of dependentsOf(kind)) {
    const alsoGone = new Set<Id>()
    for (const record of draft.all(dependent)) {
      const changed = withoutReferences(dependent, record, kind, gone)
      if (!changed) alsoGone.add(record.id)
      else if (changed !== record) draft.put(dependent, changed)
    }
    for (const id of alsoGone) draft.remove(dependent, id)
    if (alsoGone.size > 0) cascadeFrom(draft, dependent, alsoGone)
  }
}

/** Takes the records that the draft has removed out of everything that refers to them. */
export function cascadeDeletes(draft: Draft): void {
  const removed = draft.before.filter(({ kind, id }) => !draft.find(kind, id))
  for (const [kind, versions] of Map.groupBy(removed, ({ kind }) => kind))
    cascadeFrom(draft, kind, new Set(versions.map(({ id }) => id)))
}

/** The first pin or rule-out of the draft that breaks their rules. An import asks, to name its place in the file. */
export function overrideConflictIn(draft: Draft): OverrideConflict | undefined {
  const touched = draft.before.filter(({ kind }) => kind === 'override' || kind === 'position')
  if (touched.length === 0) return undefined
  const isNew = ({ id, kind }: Override): boolean => (draft.original('override', id)?.kind ?? null) !== kind
  return firstOverrideConflict(draft, isNew)
}

/** For records that come back from the past, where there is nobody to refuse. */
export function dropConflictingOverrides(draft: Draft): void {
  for (const { id } of surplusOverrides(draft)) draft.remove('override', id)
}
