import type { Id } from '../../domain/model'
import { idsIn } from '../../domain/records/kinds/candidate-ratings'
import { at, type Fault, type Place } from '../../domain/refusal'
import type { CandidateRecord, RaterRecord, Rating } from '../../spreadsheets/import/staffing/records'
import type { Draft } from '../../storage/records/draft'
import { requireRater, setRatings, type RatingChange } from '../raters/ratings'
import { disagreement } from './agreement'
import type { TraitNames } from './trait-names'

/** What the files say that one rater said of one person, by trait. An empty cell gives way to a filled one. */
interface Said {
  readonly levels: Map<Id, number | null>
  readonly comments: Map<Id, string>
}

/** Where a note on many ratings points: the first of them. */
type Tally = { count: number; first?: { name: string; trait: string; place: Place } }

function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!
}

/** Files the ratings and comments of these people's rows under their raters, who are added if new. */
export function applyRatings(
  draft: Draft,
  traits: TraitNames,
  rows: readonly [Id, CandidateRecord][],
): { raters: Set<Id>; notes: Fault[] } {
  const raters = new Set<Id>()
  const traitIdOf = memoized(({ name, kind }: Rating) => traits.require(name, kind).id)
  const raterIdOf = memoized((name: string) => requireRater(draft, name).id)
  const tallies: Record<'underAgreed' | 'takenBack', Tally> = { underAgreed: { count: 0 }, takenBack: { count: 0 } }

  function hear(candidateId: Id, raterId: Id, { levels, comments }: Said, record: RaterRecord): void {
    const { name, ratings: stored } = draft.get('candidate', candidateId)
    for (const traitId of idsIn(stored[raterId] ?? {}))
      if (!levels.has(traitId) && record.replaces.includes(draft.get('trait', traitId).kind)) levels.set(traitId, null)
    for (const rating of record.ratings) {
      const traitId = traitIdOf(rating)
      const level = levels.get(traitId) ?? rating.level
      if ((rating.level ?? level) !== level) throw disagreement(name, 'level', draft.get('trait', traitId).name)
      levels.set(traitId, level)
    }
    for (const [rating, text] of record.comments) {
      const all = new Set([comments.get(traitIdOf(rating)), text].filter(Boolean))
      comments.set(traitIdOf(rating), [...all].join('\n'))
    }
  }

  function tally({ candidateId, raterId, traitId, level }: RatingChange, place: Place): void {
    const before = draft.original('candidate', candidateId)
    if (!before || level === (before.ratings[raterId]?.[traitId] ?? null)) return
    const isAgreed = traitId in before.levels && traitId in draft.get('candidate', candidateId).levels
    const own = level === null ? tallies.takenBack : isAgreed && tallies.underAgreed
    if (!own) return
    own.count++
    own.first ??= { name: before.name, trait: draft.get('trait', traitId).name, place }
  }

  for (const [candidateId, own] of Map.groupBy(rows, ([id]) => id)) {
    const byRater = new Map<Id, Said>()
    for (const [, { panel = [], place }] of own)
      at(place, () => {
        for (const record of panel) {
          const raterId = raterIdOf(record.rater)
          if (!byRater.has(raterId)) byRater.set(raterId, { levels: new Map(), comments: new Map() })
          hear(candidateId, raterId, byRater.get(raterId)!, record)
          raters.add(raterId)
        }
      })
    const { place } = own[0]![1]
    const changes = [...byRater].flatMap(([raterId, { levels, comments }]) =>
      [...levels].map(([traitId, level]) => ({ candidateId, raterId, traitId, level, comment: comments.get(traitId) })),
    )
    for (const change of changes) tally(change, place)
    at(place, () => setRatings(draft, changes))
  }

  const notes = (['underAgreed', 'takenBack'] as const).flatMap((what): Fault | [] => {
    const { count, first } = tallies[what]
    if (!first) return []
    return { code: `import.note.${what}`, params: { count, name: first.name, trait: first.trait }, place: first.place }
  })
  return { raters, notes }
}
