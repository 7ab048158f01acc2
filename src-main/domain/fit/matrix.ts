import { copyRows } from './copy-rows'
import { demandsOf, fitOf, meetsRules, penaltiesOf, profileOf, type Demands, type Penalties, type Profile } from './fit'
import { indexById, type Id, type Inputs, type Override } from '../model'
import { noProgress, type Progress } from '../progress'
import { eveningOf } from '../raters/leniency'
import { isEmpty, type Evening } from '../raters/levels'
import { gatesIn, sameGates, withGates, withStops } from '../rules/gates'

/** A cell is a fit, with this bit set where the pair is not eligible. */
const NOT_ELIGIBLE = 0x8000
export const fitIn = (cell: number): number => cell & ~NOT_ELIGIBLE
export const isEligible = (cell: number): boolean => cell < NOT_ELIGIBLE
/** Eligible with a fit above 0: only such a pair is appointed without a pin. */
export const isAppointable = (cell: number): boolean => cell > 0 && cell < NOT_ELIGIBLE

/** The fit of every candidate (rows) for every position (columns), both in the order of entry. */
export interface FitMatrix {
  readonly inputs: Inputs
  readonly cells: Uint16Array
  readonly rowById: ReadonlyMap<Id, number>
  readonly columnById: ReadonlyMap<Id, number>
  readonly penalties: Penalties
  readonly evening: Evening
  readonly demands: readonly Demands[]
  readonly profiles: readonly Profile[]
}

export interface MatrixUpdate {
  readonly matrix: FitMatrix
  readonly changedRows: readonly number[]
  readonly changedColumns: readonly number[]
}

export const cellAt = ({ cells, demands }: FitMatrix, row: number, column: number): number =>
  cells[row * demands.length + column]!

const samePenalties = (a: Penalties, b: Penalties): boolean =>
  a.size === b.size && [...a].every(([id, penalty]) => b.get(id) === penalty)

const sameIds = (a: readonly { id: Id }[], b: readonly { id: Id }[]): boolean =>
  a === b || (a.length === b.length && a.every(({ id }, at) => id === b[at]!.id))

const fingerprint = (demands: Demands): string =>
  JSON.stringify({ ...demands, ownPenalties: [...demands.ownPenalties] })

/** What the plan's switches can change in the profile of an unchanged person. */
const switched = ({ negatives, openTo, stoppedBy }: Profile): string => JSON.stringify([negatives, openTo, stoppedBy])

/** A matrix around cells that the caller fills. What `previous` has worked out for unchanged inputs is kept. */
export function emptyMatrix(inputs: Inputs, previous?: FitMatrix): FitMatrix {
  const { candidates, positions } = inputs
  const penalties = penaltiesOf(inputs)
  const gates = gatesIn(inputs)
  const kept =
    previous && samePenalties(penalties, previous.penalties) && sameGates(gates, previous.inputs) ? previous : undefined
  const { appliedOnly } = inputs.settings
  const sameProfiles = kept?.inputs.settings.appliedOnly === appliedOnly
  const sameRows = previous && sameIds(candidates, previous.inputs.candidates)
  const evening = eveningOf(inputs, previous)
  return {
    inputs,
    penalties,
    evening,
    cells: new Uint16Array(candidates.length * positions.length),
    rowById: sameRows ? previous.rowById : indexById(candidates),
    columnById: indexById(positions),
    demands: positions.map((position) => {
      const column = previous?.columnById.get(position.id) ?? -1
      if (kept?.inputs.positions[column] === position) return kept.demands[column]!
      const [old, fresh] = [previous?.demands[column], withGates(demandsOf(position, penalties), position, gates)]
      return old && fingerprint(old) === fingerprint(fresh) ? old : fresh
    }),
    profiles: candidates.map((candidate, at) => {
      const row = sameRows ? at : (previous?.rowById.get(candidate.id) ?? -1)
      const sameLevels = previous?.evening === evening || isEmpty(candidate.ratings)
      const old = sameLevels && previous?.inputs.candidates[row] === candidate ? previous.profiles[row] : undefined
      if (old && sameProfiles) return old
      const fresh = withStops(profileOf(candidate, penalties, appliedOnly, evening), candidate, gates)
      return old && switched(old) === switched(fresh) ? old : fresh
    }),
  }
}

/** The matrix for `inputs`. Only the rows and columns that differ from `previous` are scored again. */
export function updateMatrix(inputs: Inputs, previous?: FitMatrix, progress: Progress = noProgress): MatrixUpdate {
  const matrix = emptyMatrix(inputs, previous)
  const { cells, demands, profiles } = matrix
  const width = demands.length
  const oldWidth = previous?.demands.length ?? 0
  const oldColumns = inputs.positions.map(({ id }) => previous?.columnById.get(id) ?? -1)
  const allColumns = [...demands.keys()]
  const changedColumns = allColumns.filter((column) => previous?.demands[oldColumns[column]!] !== demands[column])
  const sameColumns = previous && sameIds(inputs.positions, previous.inputs.positions)
  const oldRows = new Int32Array(profiles.length).map((_, row) =>
    previous?.rowById === matrix.rowById ? row : (previous?.rowById.get(inputs.candidates[row]!.id) ?? -1),
  )
  const overruled = new Set(changedOverrides(inputs, previous?.inputs).map(({ candidateId }) => candidateId))
  const changedRows: number[] = []

  if (sameColumns) copyRows(previous.cells, cells, width, oldRows)
  inputs.candidates.forEach(({ id }, row) => {
    if (row % 1024 === 0) progress('progress.scoring', row / profiles.length)
    const profile = profiles[row]!
    const oldRow = oldRows[row]!
    const unchanged = previous?.profiles[oldRow] === profile && !overruled.has(id)
    if (!unchanged) changedRows.push(row)
    else if (!sameColumns) {
      for (let column = 0; column < width; column++) {
        const old = oldColumns[column]!
        if (old >= 0) cells[row * width + column] = previous.cells[oldRow * oldWidth + old]!
      }
    }
    for (const column of unchanged ? changedColumns : allColumns) {
      const fit = fitOf(demands[column]!, profile)
      cells[row * width + column] = meetsRules(demands[column]!, profile, fit) ? fit : fit | NOT_ELIGIBLE
    }
  })
  for (const { kind, candidateId, positionId } of inputs.overrides) {
    if (kind === 'rule-out')
      cells[matrix.rowById.get(candidateId)! * width + matrix.columnById.get(positionId)!]! |= NOT_ELIGIBLE
  }
  return { matrix, changedRows, changedColumns }
}

const changedOverrides = (inputs: Inputs, previous?: Inputs): Override[] => [
  ...new Set(inputs.overrides).symmetricDifference(new Set(previous?.overrides)),
]
