import type { Candidate, Id } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import type { Backup } from '../backups/backups'
import { storesOf, type StoredCopy, type Store } from './stored-copies'
import type { Workspace } from '../workspace'

/** What one file holds about a person: its holdings, cut down to the records that are theirs. */
export interface PersonHits extends Store {
  readonly ids: readonly Id[]
}

export interface Person {
  /** Their latest record. */
  readonly latest: Candidate
  /** Every name they have had. */
  readonly names: readonly string[]
  /** One for the workspace, first, and one for each backup. */
  readonly traces: readonly PersonHits[]
}

const candidatesIn = ({ holdings }: Store): Candidate[] => holdings.flatMap(({ candidates }) => candidates)

const narrowed = (holding: StoredCopy, ids: ReadonlySet<Id>): StoredCopy => ({
  ...holding,
  candidates: holding.candidates.filter(({ id }) => ids.has(id)),
  overrides: holding.overrides.filter(({ candidateId }) => ids.has(candidateId)),
})

function latestRecord(stores: Iterable<Store>, candidateId: Id): Candidate {
  for (const store of stores) {
    const record = candidatesIn(store).find(({ id }) => id === candidateId)
    if (record) return record
  }
  throw new Refusal('error.gone')
}

/** As an import tells: by ID where both have one, else by name. */
const looksLike = (a: Candidate, b: Candidate): boolean =>
  a.externalId && b.externalId ? nameKey(a.externalId) === nameKey(b.externalId) : nameKey(a.name) === nameKey(b.name)

/**
 * Finds a person everywhere. Someone who was deleted and entered again has had several records, so a deleted record
 * that looks like theirs counts too, unless the two ever stood side by side.
 */
export function findPerson(home: string, workspace: Workspace, candidateId: Id, progress: Progress): Person {
  const latest = latestRecord(storesOf(home, workspace, progress), candidateId)
  const stores: Store[] = []
  const alike = new Set([candidateId])
  for (const store of storesOf(home, workspace, progress)) {
    for (const record of candidatesIn(store)) if (looksLike(record, latest)) alike.add(record.id)
    stores.push({ ...store, holdings: store.holdings.map((holding) => narrowed(holding, alike)) })
  }

  const others = new Set(workspace.records.all('candidate').map(({ id }) => id))
  for (const { part, candidates } of stores.flatMap(({ holdings }) => holdings)) {
    if (part === 'history' || !candidates.some(({ id }) => id === candidateId)) continue
    for (const { id } of candidates) others.add(id)
  }
  others.delete(candidateId)

  const known: Candidate[] = [latest]
  const traces = stores.map((store): PersonHits => {
    // In a copy of the workspace, the same number may since have been given to someone else.
    const isTheirs = (record: Candidate): boolean =>
      !others.has(record.id) && (!store.backup?.elsewhere || known.some((version) => looksLike(record, version)))
    const ids = new Set(
      candidatesIn(store)
        .filter(isTheirs)
        .map(({ id }) => id),
    )
    const trace = { ...store, ids: [...ids], holdings: store.holdings.map((holding) => narrowed(holding, ids)) }
    known.push(...candidatesIn(trace))
    return trace
  })
  return { latest, names: [...new Set(known.map(({ name }) => name))], traces }
}

export interface FormerPerson extends Pick<Candidate, 'id' | 'name' | 'externalId'> {
  readonly heldIn: readonly ('history' | 'approval' | 'backup')[]
}

const placeOf = (backup: Backup | null, { part }: StoredCopy): FormerPerson['heldIn'][number] =>
  backup || part === 'current' ? 'backup' : part

/** People who were deleted, but whom the history, an approved plan or a backup still holds. */
export function formerPeople(home: string, workspace: Workspace, progress: Progress): FormerPerson[] {
  const keyOf = ({ name, externalId }: Pick<Candidate, 'name' | 'externalId'>): string =>
    `${nameKey(name)}\n${nameKey(externalId)}`
  const found = new Map<Id, FormerPerson>()
  for (const { backup, holdings } of storesOf(home, workspace, progress)) {
    for (const holding of holdings) {
      for (const { id, name, externalId } of holding.candidates) {
        if (workspace.records.find('candidate', id)) continue
        const person = found.get(id) ?? { id, name, externalId, heldIn: [] }
        found.set(id, { ...person, heldIn: [...new Set(person.heldIn).add(placeOf(backup, holding))] })
      }
    }
  }
  // An earlier record with the ID of someone who is here now is that person's, and goes when they are erased.
  const present = new Set(
    workspace.records
      .all('candidate')
      .filter(({ externalId }) => externalId)
      .map(keyOf),
  )
  return [...Map.groupBy(found.values(), keyOf)]
    .filter(([key]) => !present.has(key))
    .map(([, records]) => ({ ...records[0]!, heldIn: [...new Set(records.flatMap(({ heldIn }) => heldIn))] }))
}
