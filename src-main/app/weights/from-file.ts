import type { Fault } from '../../domain/refusal'
import { circlesIn } from '../../domain/weights/circles'
import { pointsTable, rowSums } from '../../domain/weights/points'
import { ratioWeights, worstJudgements } from '../../domain/weights/ratios'
import { parseRange } from '../../spreadsheets/grid/cells'
import { readSheets, type InputFile } from '../../spreadsheets/grid/sheets'
import {
  readComparisonTable,
  type ComparisonTable,
  type TableMethod,
} from '../../spreadsheets/import/scores/comparison-table'

// Weights from a file of pairwise comparisons, with no workspace.

/** A judgement with its two qualities by name. */
type Named<T> = Omit<T, 'first' | 'second'> & { readonly first: string; readonly second: string }

export interface PointWeights {
  readonly method: 'points'
  readonly names: readonly string[]
  readonly weights: readonly number[]
  readonly sums: readonly number[]
  readonly circles: readonly (readonly Named<{ readonly value: number }>[])[]
  readonly openPairs: number
}

export interface RatioWeights extends Pick<
  ReturnType<typeof ratioWeights>,
  'weights' | 'consistencyRatio' | 'verdict'
> {
  readonly method: 'ratio'
  readonly names: readonly string[]
  readonly worst: readonly Named<ReturnType<typeof worstJudgements>[number]>[]
}

const named = <T extends { first: number; second: number }>(
  judgements: readonly T[],
  names: readonly string[],
): Named<T>[] => judgements.map((one) => ({ ...one, first: names[one.first]!, second: names[one.second]! }))

function byPoints({ names, judgements }: ComparisonTable): PointWeights {
  const table = pointsTable(names.length, judgements)
  const sums = rowSums(table)
  return {
    method: 'points',
    names,
    sums,
    weights: sums.map((sum) => sum / names.length ** 2),
    circles: circlesIn(names.length, judgements).map((circle) => named(circle, names)),
    openPairs: table.flat().filter(({ source }) => source === 'open').length / 2,
  }
}

function byRatios({ names, judgements }: ComparisonTable): RatioWeights {
  const found = ratioWeights(names.length, judgements)
  const { weights, consistencyRatio, verdict } = found
  return {
    method: 'ratio',
    names,
    weights,
    consistencyRatio,
    verdict,
    worst: named(worstJudgements(found, judgements), names),
  }
}

export interface WeighChoices {
  readonly method: TableMethod
  readonly sheet?: string
  readonly range?: string
  readonly encoding?: string
}

/** Finds the comparison table in a file. `warn` receives whatever was assumed or left out. */
export async function weighFile(
  file: InputFile,
  { method, sheet, range, encoding }: WeighChoices,
  warn: (fault: Fault) => void,
): Promise<PointWeights | RatioWeights> {
  const sheets = await readSheets(file, { encoding })
  const { text } = sheets[0]!
  if (text?.guessed)
    warn({ code: 'scores.note.encoding', params: { encoding: text.encoding }, place: { file: file.name } })
  const table = readComparisonTable(sheets, method, {
    sheet,
    range: range === undefined ? undefined : parseRange(range),
  })
  for (const note of [...table.notes, ...table.warnings.slice(0, 1)]) warn(note)
  return method === 'points' ? byPoints(table) : byRatios(table)
}
