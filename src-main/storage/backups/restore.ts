import { isDeepStrictEqual } from 'node:util'
import type { Database } from 'better-sqlite3'
import type { Id } from '../../domain/model'
import { LINK, linkBetween } from '../../domain/privacy/identity'
import { ERASED_UID } from '../../domain/records/kinds/candidate'
import { KINDS, type Kind, type Records } from '../../domain/records/records'
import { renumbered } from '../../domain/records/references'
import { addEditCounts, editCountsIn } from '../file/edit-counts'
import { collectIdentities, type StoredIdentity } from '../privacy/identities'
import { saveSnapshot, snapshotReader, type Snapshot } from '../records/approvals'
import type { Draft } from '../records/draft'
import type { Workspace } from '../workspace'

/** Turns a backup's record into one of the workspace. */
interface Adoption {
  numberOf(id: Id): Id
  adopt<K extends Kind>(kind: K, record: Records[K]): Records[K]
}

/**
 * Within a file, a number is one person for ever. So someone in the backup takes the number that they have in the
 * workspace, or a new one if a copy has given theirs to somebody else.
 */
function adoptionOf(draft: Draft, db: Database, backup: Database): Adoption {
  const [ours, theirs] = [new Map<string, StoredIdentity>(), new Map<string, StoredIdentity>()]
  collectIdentities(db, 0, ours)
  collectIdentities(backup, 0, theirs)
  const anonymous = (file: Database): Id[] =>
    file
      .prepare<[string], Id>("SELECT record_id FROM approved_record WHERE kind = 'candidate' AND data ->> 'uid' = ?")
      .pluck()
      .all(ERASED_UID)
  const holders = new Map([...ours.values()].map((one) => [one.latest.id, one]))
  const [ourErased, theirErased] = [new Set(anonymous(db)), anonymous(backup)]
  const highest = [...theirs.values()].reduce(
    (most, { latest }) => Math.max(most, latest.id),
    Math.max(0, ...theirErased),
  )

  const given = new Map<Id, { id: Id; uid: string }>()
  // Once one person gets a new number, later newcomers do too, to keep their order.
  let renumbering = false
  for (const one of [...theirs.values()].sort((a, b) => a.latest.id - b.latest.id)) {
    const { id } = one.latest
    const holder = holders.get(id)
    // Files of format 1 that were upgraded apart have different uids for one person.
    const upgradedApart = holder && !theirs.has(holder.uid) && linkBetween(holder, one) === LINK.format1
    const same = ours.get(one.uid) ?? (upgradedApart ? holder : undefined)
    if (same) given.set(id, { id: same.latest.id, uid: same.uid })
    else if ((renumbering ||= holder !== undefined || ourErased.has(id)))
      given.set(id, { id: draft.nextId('candidate', highest), uid: one.uid })
  }
  for (const id of theirErased)
    if (holders.has(id) && !given.has(id)) given.set(id, { id: draft.nextId('candidate', highest), uid: ERASED_UID })

  const numberOf = (id: Id): Id => given.get(id)?.id ?? id
  return {
    numberOf,
    adopt: (kind, record) => ({
      ...renumbered(kind, record, numberOf),
      ...(kind === 'candidate' && given.get(record.id)),
    }),
  }
}

const adoptedSnapshot = (snapshot: Snapshot, { adopt, numberOf }: Adoption): Snapshot => ({
  ...snapshot,
  records: snapshot.records.map(([kind, record]) => [kind, adopt(kind, record as Records[Kind])]),
  appointments: snapshot.appointments.map(([candidateId, positionId]) => [numberOf(candidateId), positionId]),
  tied: snapshot.tied.map(numberOf),
})

/** Snapshots are outside undo, so one is never overwritten: undoing the restore may need it. */
function restoreApprovals(draft: Draft, db: Database, backup: Workspace, adoption: Adoption): void {
  for (const { id } of draft.all('approval')) draft.remove('approval', id)
  const [readOurs, readTheirs] = [snapshotReader(db), snapshotReader(backup.db)]
  let renumbering = false
  for (const stored of backup.records.all('approval')) {
    const approval = adoption.adopt('approval', stored)
    const [theirs, ours] = [adoptedSnapshot(readTheirs(approval.id)!, adoption), readOurs(approval.id)]
    // A copy of the workspace may have given the number to another plan. Later ones follow, to keep their order.
    renumbering ||= ours !== undefined && !isDeepStrictEqual(ours, theirs)
    const { id } = renumbering ? draft.add('approval', approval) : draft.put('approval', approval)
    if (renumbering || !ours) saveSnapshot(db, id, theirs)
  }
}

function adoptRecords(draft: Draft, backup: Workspace, adoption: Adoption): void {
  const restore = <K extends Kind>(kind: K): void => {
    const records = backup.records.all(kind).map((record) => adoption.adopt(kind, record))
    const kept = new Set(records.map(({ id }) => id))
    for (const { id } of draft.all(kind)) if (!kept.has(id)) draft.remove(kind, id)
    for (const record of records) draft.put(kind, record)
  }
  for (const kind of KINDS) if (kind !== 'approval') restore(kind)
}

/** Does to the draft what a restore would, approvals apart, and writes nothing to the file. */
export const restoreRecords = (draft: Draft, db: Database, backup: Workspace): void =>
  adoptRecords(draft, backup, adoptionOf(draft, db, backup.db))

/** Makes the draft hold what the backup holds. As an ordinary edit, it is one transaction and can be undone. */
export function restoreInto(draft: Draft, db: Database, backup: Workspace): void {
  const adoption = adoptionOf(draft, db, backup.db)
  adoptRecords(draft, backup, adoption)
  restoreApprovals(draft, db, backup, adoption)
  if (draft.before.length > 0) addEditCounts(db, editCountsIn(backup.db))
}
