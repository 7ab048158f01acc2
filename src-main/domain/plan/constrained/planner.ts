import { allowedPart } from '../../../solver/constrained/ledger'
import { isAllowed, judge, standingsOf, type Standing } from '../../rules/check'
import { constraintsIn } from '../../rules/person'
import { columnsOf, placementOf } from '../placement'
import type { Plan, PlanStart } from '../plan'
import type { Vacancy } from '../vacancies'
import { alternativesUnderRules } from './alternatives'
import { fingerprintOf } from './fingerprint'
import { problemOf } from './problem'
import { vacanciesUnderRules } from './vacancies'

type Knowledge = Pick<Plan, 'status' | 'gap' | 'searched' | 'updating'>

/** What a search's record holds, to tell later whether it is about the problem and the appointments at hand. */
export const fingerprintOfPlan = (problemKey: string, columnOf: Int32Array): string =>
  fingerprintOf([problemKey, columnOf])

function asPlan(unconstrained: Plan, columnOf: Int32Array, knowledge: Knowledge): Plan {
  const { matrix, pins, objective, checkpoint } = unconstrained
  let vacancies: Vacancy[] | undefined
  let standings: Standing[] | undefined
  const plan: Plan = {
    ...placementOf(matrix, columnOf, pins),
    ...knowledge,
    objective,
    checkpoint,
    unconstrained,
    // Finding a tie takes a search for each person, so it is left to `firmnessOf`.
    tied: new Set(),
    get alternatives() {
      return alternativesUnderRules(plan)
    },
    get vacancies() {
      return (vacancies ??= vacanciesUnderRules(plan))
    },
    get standings() {
      return (standings ??= standingsOf(plan))
    },
  }
  return plan
}

/**
 * The Hungarian plan if it keeps the rules, or else the starting one if a search has already found that. Otherwise the
 * plan is `updating`: it holds what the rules allow of the starting one, until the app has run the engine.
 */
export function planUnderRules(unconstrained: Plan, start: PlanStart | undefined): Plan {
  const { matrix, pins } = unconstrained
  const { candidates, positions, rules } = matrix.inputs
  const { broken, shortfall } = judge(unconstrained, constraintsIn(rules))
  if (broken.length === 0 && shortfall === 0)
    return asPlan(unconstrained, unconstrained.columnOf, { status: 'proved', gap: 0 })

  // In the order of entry, so that renaming someone changes nothing.
  const order = Int32Array.from(candidates.keys())
  const problem = problemOf(unconstrained, { order, placeOf: order })
  const problemKey = fingerprintOf([
    problem,
    [candidates, positions].map((list) => Int32Array.from(list.map(({ id }) => id))),
  ])
  const from = columnsOf(matrix, start?.appointments ?? new Map())
  const searched = start?.searched
  if (searched?.fingerprint === fingerprintOfPlan(problemKey, from) && isAllowed({ matrix, pins, columnOf: from }))
    return asPlan(unconstrained, from, { status: searched.status, gap: searched.gap, searched })

  const part = allowedPart(problem, from)
  const columnOf = isAllowed({ matrix, pins, columnOf: part }) ? part : allowedPart(problem)
  return asPlan(unconstrained, columnOf, { status: 'within', gap: null, updating: { problemKey } })
}
