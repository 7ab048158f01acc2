import type { TraitKind } from '../../../domain/model'
import { nameKey } from '../../../domain/names/names'
import type { Cell } from '../../grid/cells'
import { anyWord, whole } from '../../words/lists'
import { unquoted } from './lists'
import type { Reading } from './reading'
import type { TraitRecord } from './records'

const POSITIVE = whole('[+]', anyWord('cell.positive'))
const NEGATIVE = whole('[-−–]', anyWord('cell.negative'))

export const isPenalty = (value: number): boolean => value >= 0 && value <= 1

export function kindNamedIn(cell: Cell = ''): TraitKind | undefined {
  const kind = nameKey(String(cell))
  return POSITIVE.test(kind) ? 'positive' : NEGATIVE.test(kind) ? 'negative' : undefined
}

export function readTraits(reading: Reading): TraitRecord[] {
  const records = new Map<string, TraitRecord>()
  reading.eachRow(['trait'], () => {
    const name = reading.text('trait') || reading.refuse('trait', 'import.noName')
    const aliases = reading.cell('aliases')
    const record = {
      name,
      kind: reading.has('kind')
        ? (kindNamedIn(reading.cell('kind')) ?? reading.refuse('kind', 'import.kind'))
        : undefined,
      penalty: reading.number('penalty', 'import.penalty', isPenalty),
      aliases: aliases === undefined ? undefined : reading.items(aliases).map(unquoted),
    }
    const earlier = records.get(nameKey(name))
    if (earlier && (earlier.kind !== record.kind || earlier.penalty !== record.penalty))
      reading.refuse('trait', 'import.disagrees', name)
    const all = record.aliases && [...(earlier?.aliases ?? []), ...record.aliases]
    records.set(nameKey(name), { place: reading.place(), ...record, ...earlier, aliases: all })
  })
  return [...records.values()]
}
