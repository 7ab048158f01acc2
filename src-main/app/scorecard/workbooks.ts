import type { Translator } from '@locales'
import type { FitMatrix } from '../../domain/fit/matrix'
import { byId, type Candidate, type Id, type Rater, type Trait } from '../../domain/model'
import { freeName } from '../../domain/names/names'
import type { Progress } from '../../domain/progress'
import { columnsFor, qualitiesAsked, testedByRules } from '../../domain/raters/scorecard'
import { Refusal } from '../../domain/refusal'
import { scorecardTables } from '../../spreadsheets/export/ratings'
import { writeZip } from '../../spreadsheets/xlsx/write-zip'
import type { ExportedFile } from '../core/command'
import { safeFileName } from '../core/file-names'

/** What the scorecards cover. Left empty, it is every available person, for all their positions. */
export interface Coverage {
  readonly positionId?: Id | null
  readonly candidateIds?: readonly Id[]
}

/** The lines of each person's scorecard, as on screen: the qualities weightiest first, the negative traits, and what rules test. */
function linesOf(
  matrix: FitMatrix,
  { positionId, candidateIds = [] }: Coverage,
): { person: Candidate; trait: Trait }[] {
  const { candidates, traits } = matrix.inputs
  const [trait, chosen] = [byId(traits), new Set(candidateIds)]
  const negatives = traits.filter(({ kind }) => kind === 'negative')
  const only = positionId ? matrix.columnById.get(positionId) : undefined
  if (positionId && only === undefined) throw new Refusal('error.gone')
  const known = new Map<string, Trait[]>()
  function traitsFor(columns: readonly number[]): Trait[] {
    const key = columns.join()
    if (!known.has(key)) {
      const asked = qualitiesAsked(matrix, columns).map(({ traitId }) => trait.get(traitId)!)
      known.set(key, [...new Set([...asked, ...negatives, ...testedByRules(matrix.inputs)])])
    }
    return known.get(key)!
  }
  return candidates.flatMap((person) => {
    const own = columnsFor(matrix, person)
    const isCovered =
      chosen.size > 0 ? chosen.has(person.id) : person.available && (only === undefined || own.includes(only))
    return isCovered ? traitsFor(only === undefined ? own : [only]).map((trait) => ({ person, trait })) : []
  })
}

/** A workbook for each rater, holding nothing that another rater or the manager said. */
export async function scorecardWorkbooks(
  matrix: FitMatrix,
  raters: readonly Rater[],
  coverage: Coverage,
  words: Translator,
  progress: Progress,
): Promise<ExportedFile[]> {
  if (raters.length === 0) throw new Refusal('raters.cli.none')
  const lines = linesOf(matrix, coverage)
  if (lines.length === 0) throw new Refusal('scorecards.nothing')
  // Loaded on demand, so that the app starts without the workbook writer.
  const { writeXlsx } = await import('../../spreadsheets/xlsx/write')
  const names: string[] = []
  return raters.map((rater) => {
    // Two raters' names can come to one file name.
    names.push(freeName(safeFileName(`${words.t('scorecard.title')} – ${rater.name}`.toWellFormed()), names))
    const slots = lines.map((line) => ({ ...line, rater }))
    return { name: `${names.at(-1)}.xlsx`, bytes: writeXlsx(scorecardTables(slots, words), progress), warnings: [] }
  })
}

export function zipped(files: readonly ExportedFile[], words: Translator): ExportedFile {
  const bytes = writeZip(files.map(({ name, bytes }) => [name, [bytes]]))
  return { name: `${words.t('scorecards.title')}.zip`, bytes, warnings: [] }
}
