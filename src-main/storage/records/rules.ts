import type { Id, Override } from '../../domain/model'
import { positionLabel } from '../../domain/names/positions'
import { firstOverrideConflict, surplusOverrides, type OverrideConflict } from '../../domain/overrides'
import type { AnyRecord, Kind } from '../../domain/records/records'
import { dependentsOf, withoutReferences } from '../../domain/records/references'
import { followEdit } from '../../domain/rules/follow'
import type { Draft } from './draft'

// What holds between records after every change, whatever its source.

/** What the deleted records were called while they stood among the others. */
function formerNames(draft: Draft, kind: Kind, gone: ReadonlySet<Id>): (id: Id) => string {
  if (kind !== 'position') return (id) => String((draft.original(kind, id) as AnyRecord).name)
  const positions = [...draft.all(kind), ...[...gone].flatMap((id) => draft.original(kind, id) ?? [])]
  return (id) => positionLabel(positions, draft.original(kind, id)!)
}

function cascadeFrom(draft: Draft, kind: Kind, gone: ReadonlySet<Id>): void {
  const nameOf = formerNames(draft, kind, gone)
  for (const dependent of dependentsOf(kind)) {
    const alsoGone = new Set<Id>()
    for (const record of draft.all(dependent)) {
      const changed = withoutReferences(dependent, record, kind, gone, nameOf)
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

/** Keeps team rules in step with the departments and fields that they name. Deletes must have been cascaded. */
export function followInTeamRules(draft: Draft): void {
  const rules = draft.all('rule')
  if (rules.length === 0) return
  const { inputs } = draft
  const formerly = inputs.positions.flatMap(({ id }) => draft.original('position', id) ?? [])
  for (const rule of rules) {
    const followed = followEdit(rule, inputs, formerly)
    if (!followed) draft.remove('rule', rule.id)
    else if (followed !== rule) draft.put('rule', followed)
  }
}
