import type { Id, Override } from './model'
import { someOf } from './names/names'
import { positionLabel } from './names/positions'
import type { RecordSource } from './records/records'
import { Refusal } from './refusal'

// The rules for pins and rule-outs. The workspace checks them after every edit, whatever its source:
//   - a pair has one override;
//   - a person has one pin;
//   - a position has no more pins than seats.

export interface OverrideConflict {
  /** The override without which the rules would hold. */
  readonly override: Override
  readonly refusal: Refusal
}

/** Takes the overrides in the order given, and yields each that conflicts with those accepted before it. */
export function* overrideConflicts(
  records: RecordSource,
  overrides: readonly Override[],
  isNew: (override: Override) => boolean = () => true,
): Generator<OverrideConflict> {
  const pairs = new Set<string>()
  const pinOf = new Map<Id, Override>()
  const pinsIn = new Map<Id, Override[]>()
  const nameOf = (kind: 'candidate' | 'position', id: Id): string =>
    kind === 'position' ? positionLabel(records.all(kind), records.find(kind, id)!) : records.find(kind, id)!.name

  function refusalOf(override: Override): Refusal | undefined {
    const { kind, candidateId, positionId } = override
    const names = { candidate: nameOf('candidate', candidateId), position: nameOf('position', positionId) }
    if (pairs.has(`${candidateId} ${positionId}`)) return new Refusal('error.overrideTwice', names)
    if (kind !== 'pin') return undefined
    const own = pinOf.get(candidateId)
    if (own) return new Refusal('error.pinnedElsewhere', { ...names, other: nameOf('position', own.positionId) })
    const holders = pinsIn.get(positionId) ?? []
    if (holders.length < records.find('position', positionId)!.seats) return undefined
    // The pin stood before, so it is the seats that were lowered.
    if (!isNew(override)) return new Refusal('error.seatsPinned', { position: names.position }, { field: 'seats' })
    const other = someOf(holders.map((holder) => nameOf('candidate', holder.candidateId)))
    return new Refusal('error.pinnedFull', { ...names, other, count: holders.length })
  }

  for (const override of overrides) {
    const refusal = refusalOf(override)
    if (refusal) {
      yield { override, refusal }
      continue
    }
    const { kind, candidateId, positionId } = override
    pairs.add(`${candidateId} ${positionId}`)
    if (kind !== 'pin') continue
    pinOf.set(candidateId, override)
    if (!pinsIn.has(positionId)) pinsIn.set(positionId, [])
    pinsIn.get(positionId)!.push(override)
  }
}

/** The first conflict after an edit. It is laid on an override that the edit made, if there is one. */
export function firstOverrideConflict(
  records: RecordSource,
  isNew: (override: Override) => boolean,
): OverrideConflict | undefined {
  const oldFirst = records.all('override').toSorted((a, b) => Number(isNew(a)) - Number(isNew(b)))
  return overrideConflicts(records, oldFirst, isNew).next().value
}

/** What to drop from stored overrides that conflict, as format 1 allowed. The newest stay, as they did in its plans. */
export const surplusOverrides = (records: RecordSource): Override[] =>
  [...overrideConflicts(records, records.all('override').toReversed())].map(({ override }) => override)
