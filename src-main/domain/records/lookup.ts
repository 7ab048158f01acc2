import { distinctName } from '../names/namesakes'
import { positionLabel } from '../names/positions'
import type { Id, Lookup } from './description'
import type { AnyRecord, Kind, RecordSource } from './records'

/** Answers from the first of `sources` that has the record. */
export function lookupIn(...sources: readonly RecordSource[]): Lookup {
  const sourceOf = (kind: Kind, id: Id): RecordSource | undefined => sources.find((source) => source.find(kind, id))
  return {
    name(kind, id) {
      const source = sourceOf(kind, id)
      if (!source) return `#${id}`
      if (kind === 'candidate') return distinctName(source.all(kind), source.find(kind, id)!)
      if (kind === 'position') return positionLabel(source.all(kind), source.find(kind, id)!)
      return String((source.find(kind, id) as AnyRecord).name)
    },
    isNegative: (id) => sourceOf('trait', id)?.find('trait', id)?.kind === 'negative',
    isProtected: (id) => sources.some((source) => source.find('field', id)?.protected),
  }
}
