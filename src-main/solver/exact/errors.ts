export type TableErrorCode = 'not-a-number' | 'ragged-row' | 'bad-seats' | 'bad-supply' | 'bad-goal' | 'overflow'

/** A table that cannot be solved. `row` and `column` count from 0, and are null where they do not apply. */
export class TableError extends Error {
  override readonly name = 'TableError'
  readonly code: TableErrorCode
  readonly row: number | null
  readonly column: number | null

  constructor(code: TableErrorCode, message: string, { row, column }: { row?: number; column?: number } = {}) {
    super(message)
    this.code = code
    this.row = row ?? null
    this.column = column ?? null
  }
}
