import type { Message } from '@locales'
import { cellAt, isAppointable } from '../../fit/matrix'
import type { Rule } from '../../model'
import { judge, rulesAgainst } from '../../rules/check'
import { impersonalName } from '../../rules/names'
import { constraintsIn } from '../../rules/person'
import { covers } from '../../rules/scope'
import { filledSeats } from '../placement'
import { UNPLACED, type Plan } from '../plan'
import { vacanciesOf, type Vacancy } from '../vacancies'

/** As `vacanciesOf`, with the seats that the team rules leave empty told apart. */
export function vacanciesUnderRules(plan: Plan): Vacancy[] {
  const vacancies = vacanciesOf(plan)
  if (plan.status === 'proved' || vacancies.length === 0) return vacancies
  const { matrix, columnOf } = plan
  const { inputs } = matrix
  const unplaced = [...columnOf.keys()].filter((row) => columnOf[row] === UNPLACED)
  const [filled, filledWithoutRules] = [filledSeats(plan), filledSeats(plan.unconstrained!)]
  const { broken, short } = judge(plan.unconstrained!, constraintsIn(inputs.rules))
  const named = (code: Message['code'], rule: Rule): Message => ({
    code,
    params: { rule: impersonalName(rule, inputs) },
  })

  /** Someone eligible has no seat, so only a ceiling can be in the way. The best of them says which. */
  function whyNotAdded(column: number, waiting: readonly number[]): Message {
    const best = waiting.reduce((a, b) => (cellAt(matrix, b, column) > cellAt(matrix, a, column) ? b : a))
    const [rule] = rulesAgainst(plan, best, column)
    return rule ? named('vacancy.rule.blocks', rule) : { code: 'vacancy.unsettled' }
  }

  /** Everyone eligible sits elsewhere, and without the rules one of them would be here. */
  function whyMovedAway(column: number): Message {
    const eligible = [...columnOf.keys()].filter((row) => plan.unconstrained!.columnOf[row] === column)
    const blocking = eligible.flatMap((row) => (columnOf[row] === column ? [] : rulesAgainst(plan, row, column)))
    const causes = [
      ...blocking,
      ...short,
      ...broken.filter((rule) => covers(rule, inputs.positions[column]!)),
      ...broken,
    ]
    return named('vacancy.rule.moved', causes[0]!)
  }

  return vacancies.map((vacancy): Vacancy => {
    const { column, seats, reason } = vacancy
    const byRule = (why: () => Message): Vacancy => ({
      column,
      seats,
      reason: 'rule',
      get why() {
        return why()
      },
    })
    if (reason === 'no-eligible-candidate') return vacancy
    if (plan.updating) return byRule(() => ({ code: 'vacancy.updating' }))
    const waiting = unplaced.filter((row) => isAppointable(cellAt(matrix, row, column)))
    if (waiting.length > 0) return byRule(() => whyNotAdded(column, waiting))
    if (filledWithoutRules[column]! > filled[column]!) return byRule(() => whyMovedAway(column))
    if (reason !== 'trade-off') return vacancy
    return { ...vacancy, why: { code: plan.status === 'within' ? 'vacancy.unsettled' : 'vacancy.tradeOffRules' } }
  })
}
