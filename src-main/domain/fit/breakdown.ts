import type { Message } from '@locales'
import { deduction, gain, isOpenTo, lacks, shows } from './fit'
import { cellAt, fitIn, type FitMatrix } from './matrix'
import { FULL_FIT, type Id, type TraitKind } from '../model'
import { basisOf, type Basis } from '../raters/levels'
import { gateReasons } from '../rules/gates'

export interface Part extends Basis {
  readonly traitId: Id
  readonly trait: string
  readonly kind: TraitKind
  /** Null when not rated. */
  readonly level: number | null
  readonly requiredLevel: number | null
  readonly weight: number | null
  /** A fraction, negative for a penalty. The parts sum to the fit before clamping and rounding. */
  readonly value: number
}

export interface Breakdown {
  readonly fit: number
  readonly parts: readonly Part[]
  /** The penalties outweigh the qualities, so the fit stops at 0. */
  readonly clamped: boolean
  /** Every rule that makes the pair not eligible. */
  readonly ineligibleReasons: readonly Message[]
}

/** Says where any fit in the matrix comes from. */
export function breakdowns(matrix: FitMatrix): (row: number, column: number) => Breakdown {
  const { traits, candidates, positions, overrides, erasedIds } = matrix.inputs
  const names = new Map(traits.map(({ id, name }) => [id, name]))
  const named = (traitId: Id): { traitId: Id; trait: string } => ({ traitId, trait: names.get(traitId)! })
  const ruleOuts = Map.groupBy(
    overrides.filter(({ kind }) => kind === 'rule-out'),
    ({ candidateId }) => candidateId,
  )

  return (row, column) => {
    const demands = matrix.demands[column]!
    const { levels, negatives, available } = matrix.profiles[row]!
    const fit = fitIn(cellAt(matrix, row, column))

    if (erasedIds?.includes(candidates[row]!.id)) return { fit, parts: [], ineligibleReasons: [], clamped: false }

    const about = (traitId: Id): ReturnType<typeof named> & Basis => ({
      ...named(traitId),
      ...basisOf(candidates[row]!, traitId),
    })
    const gains = demands.qualities
      .toSorted((a, b) => b.weight - a.weight)
      .map((quality): Part => {
        const level = levels[quality.traitId] ?? null
        return { ...quality, ...about(quality.traitId), kind: 'positive', level, value: gain(quality, level ?? 0) }
      })
    const deductions = negatives.map((negative): Part => {
      const value = 0 - deduction(demands, negative)
      return {
        ...about(negative.traitId),
        kind: 'negative',
        level: negative.level,
        requiredLevel: null,
        weight: null,
        value,
      }
    })
    const parts = [...gains, ...deductions.sort((a, b) => a.value - b.value)]

    const ineligibleReasons: Message[] = available ? [] : [{ code: 'bar.unavailable' }]
    if (!isOpenTo(demands, matrix.profiles[row]!)) ineligibleReasons.push({ code: 'bar.notApplied' })
    for (const { traitId, requiredLevel } of demands.mustHaves.filter((quality) => lacks(levels, quality))) {
      const level = levels[traitId]
      const params = { ...named(traitId), required: requiredLevel, level: level ?? 0 }
      ineligibleReasons.push({ code: level === undefined ? 'bar.mustHaveUnrated' : 'bar.mustHave', params })
    }
    for (const id of demands.ruleOuts)
      if (shows(levels, id)) ineligibleReasons.push({ code: 'bar.trait', params: named(id) })
    if (fit < demands.minimumFit)
      ineligibleReasons.push({ code: 'bar.minimum', params: { minimum: demands.minimumFit / FULL_FIT } })
    ineligibleReasons.push(...gateReasons(matrix, row, column))
    const ruledOut = ruleOuts.get(candidates[row]!.id)?.some(({ positionId }) => positionId === positions[column]!.id)
    if (ruledOut) ineligibleReasons.push({ code: 'bar.manager' })

    return { fit, parts, ineligibleReasons, clamped: parts.reduce((sum, { value }) => sum + value, 0) < -1e-9 }
  }
}
