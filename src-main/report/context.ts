import type { Translator } from '@locales'
import type { Candidate } from '../domain/model'
import { tagOf } from '../domain/names/namesakes'
import type { PlanResult } from '../domain/plan/plan'
import type { StaffingTable } from '../domain/plan/staffing-table'

/** How a document refers to people. */
export interface Naming {
  name(candidate: Candidate): string
  /** What tells this person from a namesake. Empty where there is no need, or the name already is the ID. */
  id(candidate: Candidate): string
  /** Both in one text. */
  full(candidate: Candidate): string
}

/** What every section of the plan's PDF is written from. */
export interface ReportContext {
  readonly plan: PlanResult
  readonly staffing: StaffingTable
  readonly people: Naming
  readonly anonymous: boolean
  readonly words: Translator
  /** The width between the margins, in points. */
  readonly width: number
}

/** Where somebody needs an ID and has none, the number of their record stands in: no edit changes it. */
export function naming(candidates: readonly Candidate[], anonymous: boolean, words: Translator): Naming {
  if (anonymous) {
    const name = ({ id, externalId }: Candidate): string =>
      externalId || words.t('report.standIn', { number: String(id) })
    return { name, id: () => '', full: name }
  }
  const id = (candidate: Candidate): string => tagOf(candidates, candidate)
  return {
    id,
    name: ({ name }) => name,
    full: (candidate) => (id(candidate) ? `${candidate.name} (${id(candidate)})` : candidate.name),
  }
}
