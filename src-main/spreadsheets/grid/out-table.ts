export type OutCell = string | number | null

export interface OutColumn {
  readonly header: string
  /** A fraction that a workbook shows as a percentage. */
  readonly percent?: boolean
  /** In characters, for a column that is still to be filled in. */
  readonly minWidth?: number
}

/** A list to choose from in some cells of a workbook. Rows count from 0, below the header. */
export interface DropDown {
  readonly column: number
  readonly rows: readonly number[]
  /** These rows of the first column of the table of that name. */
  readonly options: { readonly table: string; readonly first: number; readonly last: number }
}

/** A table to write. Its rows are made as they are asked for, so that a large one is never held twice. */
export interface OutTable {
  readonly name: string
  readonly columns: readonly OutColumn[]
  readonly rowCount: number
  rowAt(index: number): readonly OutCell[]
  /** Columns of labels that stay in view. */
  readonly frozenColumns?: number
  readonly dropDowns?: readonly DropDown[]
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
