/** The transportation problem in whole numbers: a `Problem` whose rows have quantities too. */
export interface TransportationProblem {
  readonly rows: number
  readonly columns: number
  /** What one unit earns, row-major. */
  readonly scores: Int32Array
  readonly supply: Float64Array
  readonly seats: Float64Array
  /** Earned for each unit, wherever it goes. */
  readonly bonus: number
}

export interface Shipment {
  readonly row: number
  readonly column: number
  readonly count: number
}

/** Shipments, by row and then by column, with their proof. */
export interface TransportationSolution {
  readonly shipments: Shipment[]
  readonly rowPotentials: Float64Array
  readonly columnPotentials: Float64Array
}
