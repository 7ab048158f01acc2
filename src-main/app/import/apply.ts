import { checkSize } from '../../domain/limits'
import type { Candidate, Id } from '../../domain/model'
import { freeName, someOf } from '../../domain/names/names'
import { positionLabel } from '../../domain/names/positions'
import { noProgress, type Progress } from '../../domain/progress'
import { isEmpty } from '../../domain/raters/levels'
import { at, Refusal, type Fault, type Place } from '../../domain/refusal'
import type { CandidateRecord } from '../../spreadsheets/import/staffing/records'
import type { FoundTable } from '../../spreadsheets/import/sources'
import type { Draft } from '../../storage/records/draft'
import { followFields } from '../../storage/records/field-traits'
import { overrideConflictIn } from '../../storage/records/rules'
import { candidateImporter } from './apply-candidates'
import { applyOverrides } from './apply-overrides'
import { positionImporter } from './apply-positions'
import { applyRatings } from './apply-ratings'
import { linkCurrentPositions } from './apply-round'
import { scaleWarnings } from './scales'
import { TraitNames, type Merge } from './trait-names'

const MAX_NOTES = 20

export interface Applied {
  /** The records that the files mention, whether they changed or not. */
  readonly positions: ReadonlySet<Id>
  readonly candidates: ReadonlySet<Id>
  readonly traits: ReadonlySet<Id>
  readonly fields: ReadonlySet<Id>
  readonly raters: ReadonlySet<Id>
  readonly scoreTables: readonly Id[]
  /** What was skipped or assumed while applying, such as a pin to an unknown position. */
  readonly skipped: readonly Fault[]
}

const isUnrated = ({ levels, ratings }: Candidate): boolean => isEmpty(levels) && isEmpty(ratings)

/** A misspelt name in a list of wishes would otherwise pass unnoticed, as a new person whom nobody has rated. */
function strangersAmong(draft: Draft, rows: readonly [Id, CandidateRecord][]): Fault[] {
  const strangers = rows.filter(([id]) => !draft.original('candidate', id) && isUnrated(draft.get('candidate', id)))
  if (strangers.length === 0) return []
  const names = someOf(strangers.map(([, { name, externalId }]) => name || externalId))
  return [{ code: 'import.note.strangers', params: { count: strangers.length, names }, place: strangers[0]![1].place }]
}

/** Traits go first, so that their aliases and kinds hold for the positions and people. */
export function applyImport(
  draft: Draft,
  tables: readonly FoundTable[],
  merges: readonly Merge[] = [],
  progress: Progress = noProgress,
): Applied {
  const all = tables.flatMap(({ reading }) => reading?.records ?? [])
  const most = (kind: 'candidates' | 'positions', stored: number): number =>
    Math.max(stored, ...all.map((records) => records[kind]?.length ?? 0))
  checkSize(most('candidates', draft.all('candidate').length), most('positions', draft.all('position').length))

  const names = new TraitNames(draft, merges)
  const traits = new Set(
    all.flatMap((records) => records.traits ?? []).map((record) => at(record.place, () => names.apply(record).id)),
  )

  const importPosition = positionImporter(
    draft,
    names,
    all.map((records) => records.positions ?? []),
  )
  const positions = new Set<Id>()
  const seatsGivenAt = new Map<Id, Place>()
  for (const record of all.flatMap((records) => records.positions ?? [])) {
    const id = at(record.place, () => importPosition(record))
    positions.add(id)
    if (record.seats !== undefined) seatsGivenAt.set(id, record.place)
  }

  linkCurrentPositions(draft)

  const notes: Fault[] = []
  const fields = new Set<Id>()
  const traitless: [Id, CandidateRecord][] = []
  const importTable = candidateImporter(draft, names, fields, (note) => notes.length < MAX_NOTES && notes.push(note))
  const candidates = new Set<Id>()
  const overridden: [Id, CandidateRecord][] = []
  const rated: [Id, CandidateRecord][] = []
  for (const { candidates: records } of all) {
    if (!records) continue
    const importCandidate = importTable(records)
    records.forEach((record, done) => {
      if (done % 1024 === 0) progress('progress.importing', done / records.length)
      const id = at(record.place, () => importCandidate(record))
      candidates.add(id)
      if (record.ratings.length === 0 && (record.wishes || record.currentPosition !== undefined))
        traitless.push([id, record])
      if (record.panel) rated.push([id, record])
      if (record.pinnedTo !== undefined || record.ruledOutFor) overridden.push([id, record])
    })
  }
  // Before the edit ends, so that the preview counts these levels too.
  followFields(draft)
  const { raters, notes: ratingNotes } = applyRatings(draft, names, rated)
  const skipped = [
    ...applyOverrides(draft, overridden),
    ...notes,
    ...ratingNotes,
    ...strangersAmong(draft, traitless),
    ...scaleWarnings(tables),
  ]
  // A row replaces a person's pin, so seats are all that an import can break. Asked here to name the row.
  const surplus = overrideConflictIn(draft)?.override
  if (surplus) {
    const pinning = overridden.find(([id, { pinnedTo }]) => id === surplus.candidateId && pinnedTo)
    const place = pinning?.[1].place ?? seatsGivenAt.get(surplus.positionId)
    const position = positionLabel(draft.all('position'), draft.get('position', surplus.positionId))
    throw new Refusal('error.seatsPinned', { position }, { place })
  }
  checkSize(draft.all('candidate').length, draft.all('position').length)

  const scoreTables = tables.flatMap(({ scores, choices }) => {
    if (!scores) return []
    const name = freeName(
      scores.table.name,
      draft.all('scoreTable').map(({ name }) => name),
    )
    return draft.add('scoreTable', { ...scores.table, name, goal: choices.goal ?? scores.table.goal }).id
  })
  return { positions, candidates, traits, fields, raters, scoreTables, skipped }
}
