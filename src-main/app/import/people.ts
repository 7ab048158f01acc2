import type { Candidate, Id } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { Refusal } from '../../domain/refusal'
import { exportId, isExportId } from '../../spreadsheets/export/export-id'
import type { CandidateRecord } from '../../spreadsheets/import/staffing/records'

/** Matches the rows of one table to stored people: by ID, else by name. */
export class People {
  private readonly byId = new Map<string, Candidate>()
  private readonly byName: ReadonlyMap<string, Candidate[]>
  private readonly taken = new Set<Id>()

  constructor(stored: readonly Candidate[], records: readonly CandidateRecord[]) {
    const exported = records.some(({ externalId }) => isExportId(externalId))
    for (const one of stored) if (one.externalId || exported) this.byId.set(nameKey(exportId(one)), one)
    this.byName = Map.groupBy(stored, ({ name }) => nameKey(name))
    // Reserve everyone who is matched by ID first, so that an earlier row cannot match them by name.
    if (this.byId.size > 0)
      for (const { externalId } of records) this.taken.add(this.byId.get(nameKey(externalId))?.id ?? 0)
  }

  /** The stored people of this name whom no row of this table has matched. */
  unlistedNamesakes(name: string): Candidate[] {
    return (this.byName.get(nameKey(name)) ?? []).filter(({ id }) => !this.taken.has(id))
  }

  /** Undefined for somebody new. */
  find({ name, externalId, namesake }: CandidateRecord): Candidate | undefined {
    if (this.byName.size === 0) return undefined
    const identified = externalId && this.byId.get(nameKey(externalId))
    if (identified) return identified
    const ownId = externalId && !isExportId(externalId)
    const namesakes = this.unlistedNamesakes(name).filter((one) => !(ownId && one.externalId))
    if (namesakes.length > 1 && namesake === undefined) throw new Refusal('import.whichPerson', { name })
    if (namesakes[0]) this.taken.add(namesakes[0].id)
    return namesakes[0]
  }
}
