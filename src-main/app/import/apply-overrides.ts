import type { Id, Override } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { findPosition } from '../../domain/names/positions'
import { at, Refusal, type Fault } from '../../domain/refusal'
import type { CandidateRecord } from '../../spreadsheets/import/staffing/records'
import type { Draft } from '../../storage/records/draft'
import { Agreement, setKey } from './agreement'

type Row = readonly [candidateId: Id, record: CandidateRecord]
type Cells = Pick<CandidateRecord, 'place' | 'pinnedTo' | 'ruledOutFor'>

/** Each person's two cells, taken from all the tables that list them. */
function cellsByPerson(draft: Draft, rows: readonly Row[]): Map<Id, Cells> {
  const agreement = new Agreement()
  const cells = new Map<Id, Cells>()
  for (const [id, { place, pinnedTo, ruledOutFor }] of rows) {
    const person = draft.get('candidate', id)
    at(place, () =>
      cells.set(id, {
        place,
        pinnedTo: agreement.settle(person, 'pin', pinnedTo, nameKey),
        ruledOutFor: agreement.settle(person, 'ruledOutFor', ruledOutFor, (names) => setKey(names.map(nameKey))),
      }),
    )
  }
  return cells
}

/** Sets the pins and rule-outs that rows name. Returns a note for each position that the workspace does not have. */
export function applyOverrides(draft: Draft, rows: readonly Row[]): Fault[] {
  const positions = draft.all('position')
  const stored = Map.groupBy(draft.all('override'), ({ candidateId }) => candidateId)
  const unknown = new Map<string, Fault>()

  for (const [candidateId, { place, pinnedTo, ruledOutFor }] of cellsByPerson(draft, rows)) {
    const own = stored.get(candidateId) ?? []

    function wanted(kind: Override['kind'], names: readonly string[] | undefined): Id[] {
      const idOf = (name: string): Id | undefined => findPosition(positions, name, { place })?.id
      const named = (names ?? []).flatMap((name) => idOf(name) ?? [])
      if (named.length === names?.length) return named
      for (const name of names ?? [])
        if (!idOf(name) && !unknown.has(name))
          unknown.set(name, { code: 'import.skip.position', params: { name }, place })
      // An unknown name may be a misspelling of any stored one, so they all stay, as they do with no column.
      return [...named, ...own.filter((override) => override.kind === kind).map(({ positionId }) => positionId)]
    }

    const pins = wanted('pin', pinnedTo === undefined ? undefined : [pinnedTo].filter(Boolean))
    const ruleOuts = wanted('rule-out', ruledOutFor)
    if (pins.some((id) => ruleOuts.includes(id))) throw new Refusal('import.pinnedAndRuledOut', {}, { place })
    const kinds = new Map([
      ...pins.map((id) => [id, 'pin'] as const),
      ...ruleOuts.map((id) => [id, 'rule-out'] as const),
    ])
    for (const { id, kind, positionId } of own) {
      if (kinds.get(positionId) === kind) kinds.delete(positionId)
      else draft.remove('override', id)
    }
    for (const [positionId, kind] of kinds) draft.add('override', { kind, candidateId, positionId, reason: '' })
  }
  return [...unknown.values()]
}
