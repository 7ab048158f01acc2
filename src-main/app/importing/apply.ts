import { newCandidate, newPosition, newQuality, ratedTraitIds, type Id, type Quality } from '../../domain/model'
import { nameKey } from '../../domain/names'
import { withQualities } from '../../domain/qualities'
import { at, Refusal } from '../../domain/refusal'
import type { CandidateRecord, ImportRecords, PositionRecord } from '../../spreadsheets/records'
import type { Draft } from '../../storage/draft'
import { Vocabulary } from '../vocabulary'

export type ImportSummary = Readonly<Record<keyof ImportRecords, number>>

function applyPositions(draft: Draft, vocabulary: Vocabulary, records: readonly PositionRecord[]): void {
  const known = new Map(draft.all('position').map((position) => [nameKey(position.name), position]))
  for (const record of records) {
    const old = known.get(nameKey(record.name)) ?? draft.add('position', newPosition(record.name))
    const qualities = new Map<Id, Quality>()
    for (const { place, name, weight, level, mustHave } of record.qualities) {
      const traitId = at(place, () => vocabulary.require(name, 'positive').id)
      const stored = old.qualities.find((quality) => quality.traitId === traitId) ?? newQuality(traitId)
      qualities.set(traitId, {
        traitId,
        typedWeight: weight ?? stored.typedWeight,
        requiredLevel: level ?? stored.requiredLevel,
        mustHave: mustHave ?? stored.mustHave,
      })
    }
    const method = record.qualities.some(({ weight }) => weight !== undefined) ? 'typed' : old.method
    const position = at(record.place, () => withQualities(old, [...qualities.values()]))
    draft.put('position', { ...position, method, seats: record.seats ?? old.seats })
  }
}

function applyCandidates(draft: Draft, vocabulary: Vocabulary, records: readonly CandidateRecord[]): void {
  const stored = draft.all('candidate')
  const byExternalId = new Map(stored.map((candidate) => [nameKey(candidate.externalId), candidate]))
  const byName = Map.groupBy(stored, ({ name }) => nameKey(name))
  const seen = new Set<string>()

  function apply({ name, externalId, replaces, ratings }: CandidateRecord): void {
    const key = externalId ? `id ${nameKey(externalId)}` : `name ${nameKey(name)}`
    const namesakes = (byName.get(nameKey(name)) ?? []).filter((one) => !externalId || !one.externalId)
    const identified = externalId ? byExternalId.get(nameKey(externalId)) : undefined
    if (seen.has(key) || (!identified && namesakes.length > 1)) throw new Refusal('import.twice', { name })
    seen.add(key)
    if (externalId && !identified) byName.delete(nameKey(name))

    const old = identified ?? namesakes[0] ?? draft.add('candidate', newCandidate(name))
    const levels = { ...old.levels }
    for (const traitId of ratedTraitIds(levels))
      if (replaces.includes(draft.get('trait', traitId).kind)) delete levels[traitId]
    const given: Record<Id, number> = {}
    for (const { name, kind, level } of ratings) {
      const traitId = vocabulary.require(name, kind ?? vocabulary.find(name)?.kind ?? 'positive').id
      delete levels[traitId]
      if (level !== null) given[traitId] = Math.max(level, given[traitId] ?? 0)
    }
    draft.put('candidate', { ...old, name, externalId: externalId || old.externalId, levels: { ...levels, ...given } })
  }
  for (const record of records) at(record.place, () => apply(record))
}

/** Traits go first, so that their aliases and kinds hold for the positions and people. */
export function applyImport(draft: Draft, { traits, positions, candidates }: ImportRecords): ImportSummary {
  const vocabulary = new Vocabulary(draft)
  for (const { place, name, kind, penalty, aliases } of traits) {
    at(place, () => {
      const old = vocabulary.require(name, kind)
      vocabulary.save({
        ...old,
        penalty: penalty === undefined ? old.penalty : penalty,
        aliases: aliases ?? old.aliases,
      })
    })
  }
  applyPositions(draft, vocabulary, positions)
  applyCandidates(draft, vocabulary, candidates)
  return { traits: traits.length, positions: positions.length, candidates: candidates.length }
}
