import { fitIn } from '../../domain/fit/matrix'
import { checkSize } from '../../domain/limits'
import { FULL_FIT, SETTINGS_ID } from '../../domain/model'
import { surplusOverrides } from '../../domain/overrides'
import { KINDS, type AnyRecord, type Kind, type RecordSource } from '../../domain/records/records'
import { hasItsReferences, hasItsShape } from '../../domain/records/validate'
import { ensure } from '../file/damage'
import type { Draft } from './draft'

// A workspace may come by mail, so nothing in it is believed until it has passed these checks.

const checkRecord = (records: RecordSource, kind: Kind, record: AnyRecord): void =>
  ensure(hasItsShape(kind, record) && hasItsReferences(kind, record, records), kind)

/** Throws unless every record has its shape and refers to records that exist, and a plan can be made of them. */
export function checkRecords(records: RecordSource, { overrides = true } = {}): void {
  checkSize(records.all('candidate').length, records.all('position').length)
  ensure(records.find('settings', SETTINGS_ID), 'settings')
  for (const kind of KINDS) for (const record of records.all(kind)) checkRecord(records, kind, record)
  if (overrides) ensure(surplusOverrides(records).length === 0, 'pins')
}

/** Checks the records that a draft has changed. Its deletes must have been cascaded. */
export function checkChanges(draft: Draft): void {
  ensure(draft.find('settings', SETTINGS_ID), 'settings')
  for (const { kind, id } of draft.before) {
    const record = draft.find(kind, id)
    if (record) checkRecord(draft, kind, record)
  }
}

export function holdsOnlyFits(cells: Uint16Array): boolean {
  for (let at = 0; at < cells.length; at++) if (fitIn(cells[at]!) > FULL_FIT) return false
  return true
}
