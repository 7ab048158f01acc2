import type { Translator } from '@locales'
import type { Candidate } from '../domain/model'
import { nameKey } from '../domain/names'
import type { Plan } from '../domain/plan/plan'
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
  readonly plan: Plan
  readonly staffing: StaffingTable
  readonly people: Naming
  readonly anonymous: boolean
  readonly words: Translator
  /** The width between the margins, in points. */
  readonly width: number
}

/** Where somebody needs an ID and has none, the number of their record stands in: no edit changes it. */
export function naming(candidates: readonly Candidate[], anonymous: boolean, words: Translator): Naming {
  const standIn = ({ id }: Candidate): string => words.t('report.standIn', { number: String(id) })
  if (anonymous) {
    const name = (candidate: Candidate): string => candidate.externalId || standIn(candidate)
    return { name, id: () => '', full: name }
  }
  const byName = Map.groupBy(candidates, ({ name }) => nameKey(name))
  const namesakes = new Set([...byName.values()].filter((group) => group.length > 1).flat())
  const id = (candidate: Candidate): string =>
    candidate.externalId || (namesakes.has(candidate) ? standIn(candidate) : '')
  return {
    id,
    name: ({ name }) => name,
    full: (candidate) => (id(candidate) ? `${candidate.name} (${id(candidate)})` : candidate.name),
  }
}
