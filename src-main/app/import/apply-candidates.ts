import { newCandidate, ratedTraitIds, type Candidate, type Id, type Levels } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { Refusal } from '../../domain/refusal'
import { exportId, isExportId } from '../../spreadsheets/export/export-id'
import type { CandidateRecord, Rating } from '../../spreadsheets/import/staffing/records'
import type { Draft } from '../../storage/records/draft'
import { People } from './people'
import type { TraitNames } from './trait-names'

function externalIdOf(old: Candidate | undefined, { name, externalId }: CandidateRecord): string {
  if (!old || !isExportId(externalId)) return externalId || (old?.externalId ?? '')
  // A made-up ID is stored only once it could no longer be made up again.
  const derivable = nameKey(exportId(old)) === nameKey(externalId) && (!name || name === old.name)
  return old.externalId || (derivable ? '' : externalId)
}

/** Updates people table by table. For each table it returns a function that applies one record and returns the person. */
export function candidateImporter(
  draft: Draft,
  traits: TraitNames,
): (records: readonly CandidateRecord[]) => (record: CandidateRecord) => Id {
  const traitIds = new Map<Rating, Id>()
  const idOf = (rating: Rating): Id =>
    traitIds.get(rating) ?? traitIds.set(rating, traits.require(rating.name, rating.kind).id).get(rating)!
  /** What earlier tables of this import said, which a later one may add to but not contradict. */
  const said = new Map<Id, readonly Rating[]>()

  function levelsOf(old: Candidate | undefined, { name, replaces, ratings }: CandidateRecord): Levels {
    const given: Record<Id, number> = {}
    for (const rating of ratings) {
      const traitId = idOf(rating)
      if (rating.level !== null) given[traitId] = Math.max(rating.level, given[traitId] ?? 0)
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
        throw new Refusal('import.inTwoTables', { name: name || old.name })
    const mentioned = new Set(ratings.map(idOf))
    const stays = (id: Id): boolean =>
      earlier.has(id) || !(mentioned.has(id) || replaces.includes(draft.get('trait', id).kind))
    for (const traitId of ratedTraitIds(old.levels)) if (stays(traitId)) given[traitId] ??= old.levels[traitId]!
    return given
  }

  return (records) => {
    const people = new People(draft.all('candidate'), records)
    return (record) => {
      const old = people.find(record)
      const base = old ?? newCandidate(record.externalId)
      const fields = {
        // Found by name, a person keeps the stored spelling.
        name: !record.name || (old && nameKey(old.name) === nameKey(record.name)) ? base.name : record.name,
        externalId: externalIdOf(old, record),
        notes: record.notes ?? base.notes,
        available: record.available ?? base.available,
        levels: levelsOf(old, record),
      }
      const { id } = old ? draft.put('candidate', { ...old, ...fields }) : draft.add('candidate', fields)
      said.set(id, said.get(id)?.concat(record.ratings) ?? record.ratings)
      return id
    }
  }
}
