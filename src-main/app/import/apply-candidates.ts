import { newCandidate, ratedTraitIds, type Candidate, type Id, type Levels } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import type { Fault } from '../../domain/refusal'
import { exportId, isExportId } from '../../spreadsheets/export/export-id'
import type { CandidateRecord, Rating } from '../../spreadsheets/import/staffing/records'
import type { Draft } from '../../storage/records/draft'
import { Agreement, disagreement } from './agreement'
import { roundImporter } from './apply-round'
import { People } from './people'
import type { TraitNames } from './trait-names'

function externalIdOf(old: Candidate | undefined, { name, externalId }: CandidateRecord): string {
  if (!old || !isExportId(externalId)) return externalId || (old?.externalId ?? '')
  // An export generates an ID from the record number and name. It is stored only if those no longer give it.
  const derivable = nameKey(exportId(old)) === nameKey(externalId) && (!name || name === old.name)
  return old.externalId || (derivable ? '' : externalId)
}

/** Updates people table by table. For each table it returns a function that applies one record and returns the person. */
export function candidateImporter(
  draft: Draft,
  traits: TraitNames,
  mentionedFields: Set<Id>,
  note: (fault: Fault) => void,
): (records: readonly CandidateRecord[]) => (record: CandidateRecord) => Id {
  const traitIds = new Map<Rating, Id>()
  const idOf = (rating: Rating): Id =>
    traitIds.get(rating) ?? traitIds.set(rating, traits.require(rating.name, rating.kind).id).get(rating)!
  const agreement = new Agreement()
  const storedWithoutId = new Set(draft.all('candidate').flatMap(({ id, externalId }) => (externalId ? [] : id)))
  /** The ratings that earlier tables gave each person. */
  const said = new Map<Id, readonly Rating[]>()
  const roundOf = roundImporter(draft, mentionedFields, note)
  let toldHighest = false

  function levelsOf(old: Candidate | undefined, { name, replaces, ratings, place }: CandidateRecord): Levels {
    const given: Record<Id, number> = {}
    for (const rating of ratings) {
      const traitId = idOf(rating)
      if (rating.level === null) continue
      // The reader asks about rows and columns that differ. What is left is one cell, or names that the user merged.
      if ((given[traitId] ?? rating.level) !== rating.level && !toldHighest) {
        note({ code: 'import.note.levelsSettled', params: { name, trait: rating.name, how: 'merge' }, place })
        toldHighest = true
      }
      given[traitId] = Math.max(rating.level, given[traitId] ?? 0)
    }
    if (!old) return given
    const earlier = new Set(
      said
        .get(old.id)
        ?.filter(({ level }) => level !== null)
        .map(idOf),
    )
    for (const traitId of earlier)
      if ((given[traitId] ?? old.levels[traitId]) !== old.levels[traitId])
        throw disagreement(name || old.name, 'level', draft.get('trait', traitId).name)
    const mentioned = new Set(ratings.map(idOf))
    const stays = (id: Id): boolean =>
      earlier.has(id) || !(mentioned.has(id) || replaces.includes(draft.get('trait', id).kind))
    for (const traitId of ratedTraitIds(old.levels)) if (stays(traitId)) given[traitId] ??= old.levels[traitId]!
    return given
  }

  /** A new ID for a name that an earlier table listed: a namesake, or the same person numbered differently. */
  function checkNamesake(people: People, { name, externalId, place }: CandidateRecord): void {
    const other = people.unlistedNamesakes(name).find(({ id }) => said.has(id))
    if (!other) return
    // Taken alone, either table would have given its own ID to this stored person.
    if (storedWithoutId.has(other.id)) throw disagreement(name, 'id')
    note({ code: 'import.note.namesakes', params: { name, id: externalId, other: other.externalId }, place })
  }

  return (records) => {
    const people = new People(draft.all('candidate'), records)
    return (record) => {
      const old = people.find(record)
      if (!old && record.externalId) checkNamesake(people, record)
      const person = old ?? draft.add('candidate', newCandidate(record.name || record.externalId))
      const name = agreement.settle(person, 'name', record.name, nameKey)
      const { id } = draft.update('candidate', person.id, {
        // A name that differs only in case or spacing keeps the stored spelling.
        name: name && nameKey(name) !== nameKey(person.name) ? name : undefined,
        externalId: externalIdOf(old, record),
        notes: agreement.settle(person, 'notes', record.notes),
        available: agreement.settle(person, 'available', record.available),
        levels: levelsOf(old, record),
        ...roundOf(person, record),
      })
      said.set(id, said.get(id)?.concat(record.ratings) ?? record.ratings)
      return id
    }
  }
}
