import fc from 'fast-check'
import { expect, test } from 'vitest'
import { answered, finished } from '@main/app/plan/search'
import { withoutRule } from '@main/domain/explain/rule-cost'
import { RULE_KINDS, RULE_OPERATORS, SCOPES_OF_RULE } from '@main/domain/constants'
import { withPairReversed } from '@main/domain/plan/alternatives'
import { replan } from '@main/domain/plan/planner'
import { checkedRule } from '@main/domain/rules/validate'
import { allAssignments, anyInputs, judge, planOf } from '../support/staffing'

// The rules' meanings are worked out here again, apart from the product's checker and the engine's model.

const [PAY, TOWN] = [1, 2]
const FIELDS = [
  { id: PAY, name: 'Pay', type: 'number', protected: false },
  { id: TOWN, name: 'Town', type: 'text', protected: false },
]
const six = (item) => fc.array(item, { minLength: 6, maxLength: 6 })
const operator = fc.constantFrom(...RULE_OPERATORS)
const anyTest = fc.oneof(
  fc.record({ traitId: fc.integer({ min: 1, max: 4 }), operator, value: fc.constantFrom(1, 3, 5) }),
  fc.record({ fieldId: fc.constant(PAY), operator, value: fc.constantFrom(0.2, 0.3) }),
  fc.record({ fieldId: fc.constant(TOWN), operator: fc.constantFrom('=', '!='), value: fc.constant('York') }),
  fc.constant({}),
)
const anyRule = fc.constantFrom(...RULE_KINDS).chain((kind) =>
  fc.record({
    kind: fc.constant(kind),
    scope: fc.constantFrom(...SCOPES_OF_RULE[kind]),
    who: kind === 'total' ? fc.constant({ fieldId: PAY }) : anyTest,
    limit: kind === 'total' ? fc.constantFrom(0.3, 0.6, 0.9) : fc.constantFrom(1, 1, 2),
    people: fc.uniqueArray(fc.integer({ min: 1, max: 4 }), { minLength: 2, maxLength: 3 }),
  }),
)

const anyInputsWithRules = fc
  .record({
    base: anyInputs.filter(({ candidates, positions }) => candidates.length >= 4 && positions.length >= 2),
    pay: six(fc.constantFrom(0.1, 0.2, 0.3, 0.4, 0.5, 0, undefined)),
    town: six(fc.constantFrom('York', 'Hull', undefined)),
    departments: six(fc.constantFrom('North', 'South', '')),
    rules: fc.array(anyRule, { minLength: 2, maxLength: 5 }),
  })
  .map(({ base, pay, town, departments, rules }) => {
    const inputs = {
      ...base,
      fields: FIELDS,
      positions: base.positions.map((one, at) => ({ ...one, department: at === 0 ? 'North' : departments[at] })),
      candidates: base.candidates.map((one, at) => ({
        ...one,
        fields: JSON.parse(JSON.stringify({ [PAY]: pay[at], [TOWN]: town[at] })),
      })),
    }
    const stored = ({ who, ...rule }) => checkedRule({ ...rule, ...who, positionId: 2, department: 'North' }, inputs)
    return { ...inputs, rules: rules.map((rule, at) => ({ ...stored(rule), id: at + 1, on: true })) }
  })

function passes({ traitId, fieldId, operator, value }, { levels, fields }) {
  if (value === null) return true
  const own = traitId ? (levels[traitId] ?? 0) : fields[fieldId]
  return (
    own !== undefined && { '>=': own >= value, '<=': own <= value, '=': own === value, '!=': own !== value }[operator]
  )
}

function areasOf({ scope }, positions) {
  const columns = [...positions.keys()]
  const named = (department) => columns.filter((column) => positions[column].department === department)
  return {
    all: [columns],
    eachPosition: columns.map((column) => [column]),
    eachDepartment: [named('North'), named('South')].filter(({ length }) => length > 0),
    position: [[1]],
    department: [named('North')],
  }[scope]
}

/** Everyone placed is in one team or, where pins have parted them, with someone pinned. */
function areTogether({ people, scope }, { positions, candidates }, columnOf, isPinned) {
  const teamOf = (column) => (scope === 'eachDepartment' && positions[column].department) || column
  const rows = [...candidates.keys()].filter((row) => people.includes(candidates[row].id) && columnOf[row] >= 0)
  const teamsOf = (some) => new Set(some.map((row) => teamOf(columnOf[row]))).size
  return teamsOf(rows) <= Math.max(1, teamsOf(rows.filter((row) => isPinned(candidates[row]))))
}

/** How many people the `at least` rules lack, or null if a ceiling is broken by more than the pins. */
function shortfallOf(inputs, columnOf) {
  const { rules, positions, candidates, overrides } = inputs
  const isPinned = ({ id }) => overrides.some(({ kind, candidateId }) => kind === 'pin' && candidateId === id)
  let shortfall = 0
  for (const rule of rules) {
    if (rule.kind === 'together') {
      if (areTogether(rule, inputs, columnOf, isPinned)) continue
      return null
    }
    const teams = areasOf(rule, positions).map((area) => candidates.filter((_, row) => area.includes(columnOf[row])))
    const isNamed = ({ id }) => rule.people.includes(id)
    for (const team of teams) {
      const added = team.filter((one) => !isPinned(one))
      if (rule.kind === 'atLeast') shortfall += Math.max(0, rule.limit - team.filter((one) => passes(rule, one)).length)
      else if (rule.kind === 'only') {
        if (!added.every((one) => passes(rule, one))) return null
      } else {
        if (rule.kind === 'total' && added.some(({ fields }) => fields[PAY] === undefined)) return null
        const tenths = (one) =>
          rule.kind === 'total'
            ? Math.round(10 * (one.fields[PAY] ?? 0))
            : 10 * Number(rule.kind === 'apart' ? isNamed(one) : passes(rule, one))
        const sum = (people) => people.reduce((total, one) => total + tenths(one), 0)
        if (sum(team) > Math.round(10 * (rule.limit ?? 1)) && sum(added) > 0) return null
      }
    }
  }
  return shortfall
}

/** Every plan that keeps the ceilings, the best first. */
function rankedPlans(inputs) {
  const free = { ...inputs, rules: [] }
  const rate = judge(free)
  return allAssignments(free)
    .map((columnOf) => ({ columnOf, shortfall: shortfallOf(inputs, columnOf), ...rate(columnOf) }))
    .filter(({ shortfall }) => shortfall !== null)
    .sort((a, b) => a.shortfall - b.shortfall || b.merit - a.merit)
}

test('under any mix of rules the plan is the best of all, and so are the answers about it', async () => {
  const seen = { proved: 0, optimal: 0, short: 0, asked: 0 }
  await fc.assert(
    fc.asyncProperty(anyInputsWithRules, fc.nat(3), fc.nat(1), async (inputs, row, column) => {
      const plan = await finished(planOf(inputs))
      const ranked = rankedPlans(inputs)
      const [best] = ranked
      const own = ranked.find(({ columnOf }) => columnOf.every((held, at) => held === plan.columnOf[at]))
      expect(own).toMatchObject({ shortfall: best.shortfall, merit: best.merit })
      expect(plan.gap).toBe(0)
      seen[plan.status]++
      seen.short += Number(best.shortfall > 0)

      // An edit that leaves the plan optimal moves nobody.
      const renamed = inputs.candidates.map((one) => ({ ...one, name: `${9 - one.id}` }))
      const idle = { ...inputs.rules[0], ...checkedRule({ kind: 'atMost', limit: 9 }, inputs), id: 9 }
      const after = await finished(replan(plan, { ...inputs, candidates: renamed, rules: [...inputs.rules, idle] }))
      expect(after.columnOf).toEqual(plan.columnOf)

      const [freed] = rankedPlans({ ...inputs, rules: inputs.rules.slice(1) })
      expect((await answered(() => withoutRule(plan, inputs.rules[0]))).scoreLoss).toBe(best.score - freed.score)

      // A forced appointment is tried as a pin, which stands even at a fit of 0.
      const isHere = plan.columnOf[row] === column
      const reversed = ranked.find(({ columnOf }) => (columnOf[row] === column) !== isHere)
      if (!reversed || plan.pins.has(row)) return
      seen.asked++
      expect(await answered(() => withPairReversed(plan, row, column))).toMatchObject({
        scoreLoss: best.score - reversed.score,
        shortfallAdded: reversed.shortfall - best.shortfall,
      })
    }),
    { numRuns: Number(process.env.RULE_RUNS ?? 120) },
  )
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(10)
})
