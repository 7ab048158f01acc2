import type { Place } from '../../domain/refusal'
import type { AccountLine } from '../../spreadsheets/import/account'
import type { ColumnRole, RecordKind } from '../../spreadsheets/import/choices'
import type { LeftOut } from '../../spreadsheets/import/detect/left-out'
import type { FoundTable } from '../../spreadsheets/import/sources'

/** How one table of people, positions or traits was read. */
export interface TableAccount {
  readonly place: Place
  readonly kind: RecordKind
  readonly count: number
  readonly lines: readonly AccountLine[]
  readonly columns: readonly { column: string; header: string; meaning: ColumnRole; leftOut: LeftOut['why'] | null }[]
}

export const accountsOf = (tables: readonly FoundTable[]): TableAccount[] =>
  tables.flatMap(({ table, kind, reading }) => {
    if (!table || !reading || kind === 'skip' || kind === 'scores' || kind === 'rules') return []
    const { meanings, leftOut, account, records } = reading
    return {
      place: table.place(),
      kind,
      count: records[kind]?.length ?? 0,
      lines: account,
      columns: table.columns.map(({ key, header, at }) => ({
        column: key,
        header,
        meaning: meanings[at]!,
        leftOut: leftOut[at]?.why ?? null,
      })),
    }
  })
