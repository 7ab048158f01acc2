export type OutCell = string | number | null

export interface OutColumn {
  readonly header: string
  /** A fraction that a workbook shows as a percentage. */
  readonly percent?: boolean
}

/** A table to write. Its rows are made as they are asked for, so that a large one is never held twice. */
export interface OutTable {
  readonly name: string
  readonly columns: readonly OutColumn[]
  readonly rowCount: number
  rowAt(index: number): readonly OutCell[]
  /** Columns of labels that stay in view. */
  readonly frozenColumns?: number
}

export const tableOf = (
  name: string,
  columns: readonly OutColumn[],
  rows: readonly (readonly OutCell[])[],
): OutTable => ({
  name,
  columns,
  rowCount: rows.length,
  rowAt: (index) => rows[index]!,
})
