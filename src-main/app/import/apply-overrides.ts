import type { Id, Override } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { Refusal, type Fault } from '../../domain/refusal'
import type { CandidateRecord } from '../../spreadsheets/import/staffing/records'
import type { Draft } from '../../storage/records/draft'

/** Sets the pins and rule-outs that rows name. Returns a note for each position that the workspace does not have. */
export function applyOverrides(draft: Draft, rows: readonly (readonly [Id, CandidateRecord])[]): Fault[] {
  const positionIds = new Map(draft.all('position').map(({ id, name }) => [nameKey(name), id]))
  const stored = Map.groupBy(draft.all('override'), ({ candidateId }) => candidateId)
  const unknown = new Map<string, Fault>()

  for (const [candidateId, { place, pinnedTo, ruledOutFor }] of rows) {
    const own = stored.get(candidateId) ?? []
    const wanted = (kind: Override['kind'], names: readonly string[] | undefined): Id[] =>
      names?.flatMap((name) => {
        if (!positionIds.has(nameKey(name)) && !unknown.has(name))
          unknown.set(name, { code: 'import.skip.position', params: { name }, place })
        return positionIds.get(nameKey(name)) ?? []
      }) ?? own.filter((override) => override.kind === kind).map(({ positionId }) => positionId)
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

/** An import can lower a position's seats, or pin more people to it. */
export function checkPins(draft: Draft): void {
  const pins = Map.groupBy(
    draft.all('override').filter(({ kind }) => kind === 'pin'),
    ({ positionId }) => positionId,
  )
  for (const [positionId, { length }] of pins) {
    const { name, seats } = draft.get('position', positionId)
    if (length > seats) throw new Refusal('error.seatsPinned', { position: name })
  }
}
