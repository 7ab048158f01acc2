import type { FitMatrix } from '../fit/matrix'
import type { Id } from '../model'
import type { Progress } from '../progress'
import type { Records } from '../records/records'
import type { Standing } from '../rules/check'
import type { Alternatives } from './alternatives'
import type { Objective } from './objective'
import type { Vacancy } from './vacancies'

/** The column of someone who has no seat. */
export const UNPLACED = -1

/** Position by candidate. */
export type Appointments = ReadonlyMap<Id, Id>

/** Who sits where. Rows and columns are the matrix's. */
export interface Placement {
  readonly matrix: FitMatrix
  /** The column of each row, or UNPLACED. */
  readonly columnOf: Int32Array
  readonly appointments: Appointments
  /** Column by row, for the people whom the manager pinned. */
  readonly pins: ReadonlyMap<number, number>
  /** The sum of the appointments' fits. */
  readonly total: number
}

/**
 * What is known of a plan's quality.
 * - `proved`: the Hungarian plan keeps every rule, and a checker that shares no code with the search found it optimal.
 * - `optimal`: the engine for team rules found none better.
 * - `within`: its search was cut short.
 */
export const PLAN_STATUSES = ['proved', 'optimal', 'within'] as const
export type PlanStatus = (typeof PLAN_STATUSES)[number]

/** All that is shown of a plan. It is plain data, so an approval can keep it as it stands. */
export interface PlanResult extends Placement {
  readonly status: PlanStatus
  /** No plan that is as good on the steps before the score scores more than this higher. Null if those are unsettled. */
  readonly gap: number | null
  readonly standings: readonly Standing[]
  /** The rows whose seat an equally good plan gives to somebody else. */
  readonly tied: ReadonlySet<number>
  readonly vacancies: readonly Vacancy[]
}

/** A planner's answer: its result, and the means to ask why it is so. */
export interface Plan extends PlanResult {
  readonly objective: Objective
  readonly alternatives: Alternatives
  /** What lets the planner start from this plan after a restart. Only the planner can read it. */
  readonly checkpoint: string
  /** Present if team rules bear on the plan: the best one that ignores them. `tied` is then empty, as it is not known. */
  readonly unconstrained?: Plan
  /** Present if the plan is a search's result. */
  readonly searched?: Searched
  /** Present while the plan waits for a search. It keeps every ceiling, but may be far from the best. */
  readonly updating?: { readonly problemKey: string }
}

export type Searched = Omit<Records['search'], 'id'>

/** The end of a search under team rules. */
export interface Found {
  readonly appointments: Appointments
  readonly searched: Searched
}

/** The plan to start from: the last one, or what a file holds of it. */
export interface PlanStart {
  readonly appointments: Appointments
  readonly previous?: Plan
  readonly checkpoint?: string
  /** The last search, which may have been about another problem. */
  readonly searched?: Searched
}

/** Finds the best plan. If the starting appointments are still among the best, nobody moves. */
export type Planner = (matrix: FitMatrix, start: PlanStart | undefined, progress: Progress) => Plan
