import { newPosition, newQuality, type Id, type NegativeRule, type Position, type Quality } from '../../domain/model'
import { withQualities } from '../../domain/weights/qualities'
import { at, Refusal } from '../../domain/refusal'
import { weightsOf } from '../../domain/weights/weights'
import { matchPositions } from '../../spreadsheets/import/match-positions'
import type { PositionRecord, QualityRecord } from '../../spreadsheets/import/staffing/records'
import type { Draft } from '../../storage/records/draft'
import { Agreement, disagreement, setKey } from './agreement'
import type { TraitNames } from './trait-names'

/** Weights this close are equal, since Excel drops digits when it saves a CSV. */
const SAME_WEIGHT = 1e-8

/** Whether two positions weigh the same traits alike, as after an export that is imported again. */
function weighAlike(a: Position, b: Position): boolean {
  if (a.qualities.length !== b.qualities.length) return false
  const weights = new Map(weightsOf(a).map((weight, at) => [a.qualities[at]!.traitId, weight]))
  return weightsOf(b).every(
    (weight, at) => Math.abs(weight - (weights.get(b.qualities[at]!.traitId) ?? -1)) < SAME_WEIGHT,
  )
}

function withImportedQualities(old: Position, records: readonly QualityRecord[], traits: TraitNames): Position {
  const stored = new Map(old.qualities.map((quality) => [quality.traitId, quality]))
  const weighed = records.some(({ weight }) => typeof weight === 'number')
  const given = Map.groupBy(records, ({ place, name }) => at(place, () => traits.require(name, 'positive').id))
  // A quality listed twice counts once, with the higher level and weight.
  const largest = (values: (number | null | undefined)[]): number | undefined =>
    values.reduce<number | undefined>(
      (most, value) => (typeof value === 'number' ? Math.max(most ?? value, value) : most),
      undefined,
    )
  const qualities = [...given].map(([traitId, own]): Quality => {
    const kept = stored.get(traitId) ?? newQuality(traitId)
    return {
      traitId,
      requiredLevel: largest(own.map(({ level }) => level)) ?? kept.requiredLevel,
      mustHave: own.some(({ mustHave }) => mustHave ?? kept.mustHave),
      typedWeight: kept.typedWeight,
    }
  })
  const position = withQualities(old, qualities)
  if (!weighed) return position

  const weights = [...given.values()].map((own) => largest(own.map(({ weight }) => weight)) ?? null)
  if (!weights.some(Boolean)) throw new Refusal('error.weightsZero')
  const typed: Position = {
    ...position,
    method: 'typed',
    qualities: qualities.map((quality, at) => ({ ...quality, typedWeight: weights[at]! })),
  }
  return old.qualities.length > 0 && weighAlike(old, typed) ? position : typed
}

function negativeRulesOf(
  old: Position,
  penalties: readonly (readonly [Id, number])[] | undefined,
  ruleOuts: readonly Id[] | undefined,
): readonly NegativeRule[] {
  if (!penalties && !ruleOuts) return old.negativeRules
  const own = new Map<Id, number | null>(
    penalties ?? old.negativeRules.map(({ traitId, penalty }) => [traitId, penalty]),
  )
  const out = new Set(ruleOuts ?? old.negativeRules.filter(({ rulesOut }) => rulesOut).map(({ traitId }) => traitId))
  return [...new Set([...old.negativeRules.map(({ traitId }) => traitId), ...own.keys(), ...out])]
    .map((traitId) => ({ traitId, penalty: own.get(traitId) ?? null, rulesOut: out.has(traitId) }))
    .filter(({ penalty, rulesOut }) => penalty !== null || rulesOut)
}

/** Equal for two positions that ask the same of people, whatever the order of their qualities. */
const demandsKey = ({ method, qualities }: Position): string =>
  JSON.stringify([method, qualities.toSorted((a, b) => a.traitId - b.traitId)])

/** Returns a function that applies one record of these tables and gives the position's id. */
export function positionImporter(
  draft: Draft,
  traits: TraitNames,
  tables: readonly (readonly PositionRecord[])[],
): (record: PositionRecord) => Id {
  const { positions, indexOf } = matchPositions(draft.all('position'), tables)
  const ids = draft.all('position').map(({ id }) => id)
  const described = new Set<Id>()
  const agreement = new Agreement()
  const negativeId = (name: string): Id => traits.require(name, 'negative').id
  return (record) => {
    const index = indexOf.get(record)
    if (index === undefined) throw new Refusal('import.whichDepartment', { name: record.name })
    const id = (ids[index] ??= draft.add('position', newPosition(record.name)).id)
    const old = draft.get('position', id)
    const position = record.qualities ? withImportedQualities(old, record.qualities, traits) : old
    if (record.qualities && described.has(id) && demandsKey(position) !== demandsKey(old))
      throw disagreement(record.name, 'qualities')
    if (record.qualities) described.add(id)
    const penalties = record.penalties?.map(([name, penalty]) => [negativeId(name), penalty] as const)
    draft.update('position', id, {
      ...position,
      seats: agreement.settle(old, 'seats', record.seats),
      department: positions[index]!.department,
      minimumFit: agreement.settle(old, 'minimumFit', record.minimumFit),
      mustFill: agreement.settle(old, 'mustFill', record.mustFill),
      negativeRules: negativeRulesOf(
        old,
        agreement.settle(old, 'penalties', penalties, (pairs) => setKey(pairs.map(String))),
        agreement.settle(old, 'ruleOuts', record.ruleOuts?.map(negativeId), setKey),
      ),
    })
    return id
  }
}
