import type { TableAccount } from './accounts'
import type { KindChanges, OverrideChanges } from './changes'
import type { ImportOutcome } from './from-files'

const counts = ({ added, changed, unchanged }: KindChanges): object => ({ added, changed, unchanged })
const overrideCounts = ({ added, removed }: OverrideChanges): object => ({ added, removed })

/** The public JSON of `rolecast import`. Fields may be added, but never renamed or removed. */
export const importJson = ({ changes, moves }: ImportOutcome, tables: readonly TableAccount[]): object => ({
  positions: counts(changes.positions),
  candidates: counts(changes.candidates),
  traits: counts(changes.traits),
  fields: counts(changes.fields),
  raters: counts(changes.raters),
  scoreTables: counts(changes.scoreTables),
  moves: moves.map(({ candidate, from, to }) => ({ candidate, from, to })),
  pins: overrideCounts(changes.pins),
  ruleOuts: overrideCounts(changes.ruleOuts),
  rules: { added: changes.rules.added, removed: changes.rules.removed, unchanged: changes.rules.unchanged },
  anyChange: changes.anyChange,
  tables: tables.map(({ place, kind, count, columns }) => ({
    file: place.file,
    sheet: place.sheet ?? null,
    holds: kind,
    count,
    columns,
  })),
})
