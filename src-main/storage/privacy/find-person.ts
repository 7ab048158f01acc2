import { createHash } from 'node:crypto'
import type { Id } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { LINK, personFinder, type Identity } from '../../domain/privacy/identity'
import type { Aliases } from '../../domain/privacy/mentions'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import type { Source } from '../backups/folders'
import { collectIdentities, type StoredIdentity } from './identities'
import { readCopies, storedCopiesOf, type StoredCopy } from './stored-copies'

export interface Person extends Aliases {
  /** From their latest record. */
  readonly latest: Identity['latest']
  readonly copies: readonly StoredCopy[]
  /** Their record numbers in each of `copies`. */
  readonly numbers: readonly ReadonlySet<Id>[]
  /** The names and IDs of other people, which a text may mean instead. */
  readonly others: readonly string[]
}

/** Far above any record number, and still exact. */
const FIRST_SPARE_HANDLE = 2 ** 48

/**
 * Everyone who is held anywhere, by the number that commands know them by. That is their record number, unless the
 * workspace or a newer backup has given it to someone else.
 */
function everyoneIn(workspace: Source, copies: readonly StoredCopy[], progress: Progress): Map<Id, StoredIdentity> {
  const byUid = new Map<string, StoredIdentity>()
  readCopies(workspace, copies, progress, (db, file) => collectIdentities(db, file, byUid))
  const spare = (uid: string): Id => FIRST_SPARE_HANDLE + createHash('sha256').update(uid).digest().readUIntBE(0, 6)
  const byHandle = new Map<Id, StoredIdentity>()
  for (const one of byUid.values()) byHandle.set(byHandle.has(one.latest.id) ? spare(one.uid) : one.latest.id, one)
  return byHandle
}

/** Finds a person in the workspace and all its backups, under every name and number that they have had. */
export function findPerson(home: string, workspace: Source, handle: Id, progress: Progress): Person {
  const copies = storedCopiesOf(home, workspace)
  const everyone = everyoneIn(workspace, copies, progress)
  const start = everyone.get(handle)
  if (!start) throw new Refusal('error.gone')
  const own = personFinder([...everyone.values()])(start)
  const [names, ids] = [[...new Set(own.flatMap(({ names }) => names))], [...new Set(own.flatMap(({ ids }) => ids))]]

  // A deleted namesake is no reason to leave the name in a note, but a longer name of theirs stays whole.
  const keys = new Set([...names, ...ids].map(nameKey))
  const others = [...everyone.values()].flatMap((other) => {
    if (own.includes(other)) return []
    const inUse = other.present ? [other.latest.name, other.latest.externalId].filter(Boolean) : []
    return [...inUse, ...other.names.filter((name) => !keys.has(nameKey(name)))]
  })
  const numbers = copies.map((_, file) => new Set(own.flatMap(({ sightings }) => sightings.get(file)?.number ?? [])))
  return { latest: start.latest, names, ids, copies, numbers, others: [...new Set(others)] }
}

export interface FormerPerson extends Readonly<Identity['latest']> {
  readonly heldIn: readonly ('history' | 'approval' | 'backup')[]
}

/** People who were deleted, but whom the history, an approved plan or a backup still holds. */
export function formerPeople(home: string, workspace: Source, progress: Progress): FormerPerson[] {
  const everyone = everyoneIn(workspace, storedCopiesOf(home, workspace), progress)
  const all = [...everyone.values()]
  if (all.every(({ present }) => present)) return []
  const personOf = personFinder(all)
  // A name alone is too little to hide a deleted record behind someone in today's list.
  const listed = new Set(all.flatMap((one) => (one.present ? personOf(one, LINK.id) : [])))
  return [...everyone].flatMap(([id, one]) => {
    if (listed.has(one)) return []
    const own = personOf(one) as StoredIdentity[]
    for (const identity of own) listed.add(identity)
    const parts = (['history', 'approval'] as const).filter((part) => own.some(({ parts }) => parts.has(part)))
    const inBackup = own.some(({ sightings }) => sightings.size > Number(sightings.has(0)))
    return { ...one.latest, id, heldIn: inBackup ? [...parts, 'backup' as const] : parts }
  })
}
