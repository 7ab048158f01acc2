import fc from 'fast-check'
import { cellAt, fitIn, isAppointable, updateMatrix } from '@main/domain/fit/matrix'
import { newCandidate, newPosition, newQuality, newTrait } from '@main/domain/model'
import { planFor } from '@main/domain/plan/planner'

const numbered = (items) => items.map((item, at) => ({ ...item, id: at + 1 }))
const rarely = fc.nat(4).map((roll) => roll === 4)
const TRAITS = numbered([...['A', 'B', 'C'].map((name) => newTrait(name, 'positive')), newTrait('N', 'negative')])

const position = fc.record({
  seats: fc.integer({ min: 1, max: 2 }),
  mustFill: rarely,
  minimumFit: fc.constantFrom(0, 0, 5000),
  rulesOut: rarely,
  asks: fc.uniqueArray(
    fc.record({
      traitId: fc.integer({ min: 1, max: 3 }),
      mustHave: rarely,
      requiredLevel: fc.constantFrom(3, 5),
      typedWeight: fc.integer({ min: 1, max: 3 }),
    }),
    { selector: ({ traitId }) => traitId, minLength: 1 },
  ),
})
const level = fc.constantFrom(0, 1, 3, 5)
const candidate = fc.record({
  away: rarely,
  mustPlace: fc.nat(2).map((roll) => roll === 2),
  current: fc.constantFrom(null, 'Gone', 1, 2, 3, 4),
  wished: fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(2)), { selector: ([id]) => id, maxLength: 3 }),
  levels: fc.record({ 1: level, 2: level, 3: level, 4: fc.constantFrom(0, 0, 5) }),
})
const pair = fc.record({ candidateId: fc.integer({ min: 1, max: 6 }), positionId: fc.integer({ min: 1, max: 4 }) })

/** Small workspaces with many ties, and every kind of rule and override. */
export const anyInputs = fc
  .record({
    positions: fc.array(position, { minLength: 1, maxLength: 4 }),
    candidates: fc.array(candidate, { minLength: 1, maxLength: 6 }),
    overrides: fc.array(fc.tuple(fc.constantFrom('pin', 'rule-out'), pair), { maxLength: 3 }),
    approved: fc.uniqueArray(pair, { selector: ({ candidateId }) => candidateId, maxLength: 5 }),
    moveThreshold: fc.constantFrom(null, null, 0, 2000, 10_000),
    fillFirst: rarely,
    movesFrom: fc.constantFrom('approval', 'today'),
    appliedOnly: rarely,
    wishPoints: fc.constantFrom(0, 0, 1000, 4000, 10_000),
  })
  .map((drawn) => {
    const positions = numbered(
      drawn.positions.map(({ asks, rulesOut, ...rest }, at) => ({
        ...newPosition(`P${at + 1}`),
        ...rest,
        method: 'typed',
        qualities: asks.map((ask) => ({ ...newQuality(ask.traitId), ...ask })),
        negativeRules: [{ traitId: 4, penalty: null, rulesOut }],
      })),
    )
    const candidates = numbered(
      drawn.candidates.map(({ away, levels, mustPlace, current, wished }, at) => ({
        ratings: {},
        ...newCandidate(`C${at + 1}`),
        available: !away,
        levels,
        mustPlace,
        currentPosition: current > positions.length ? null : current,
        wishes: [0, 1, 2]
          .map((tier) => wished.flatMap(([id, own]) => (own === tier && id <= positions.length ? id : [])))
          .filter((tier) => tier.length > 0),
      })),
    )
    const overrides = []
    for (const [kind, { candidateId, positionId }] of drawn.overrides) {
      if (candidateId > candidates.length || positionId > positions.length) continue
      const pins = overrides.filter((other) => other.kind === 'pin')
      const full = pins.filter((pin) => pin.positionId === positionId).length === positions[positionId - 1].seats
      if (kind === 'pin' && (full || pins.some((pin) => pin.candidateId === candidateId))) continue
      if (overrides.some((other) => other.candidateId === candidateId && other.positionId === positionId)) continue
      overrides.push({ kind, candidateId, positionId, reason: '' })
    }
    return {
      traits: TRAITS,
      fields: [],
      rules: [],
      raters: [],
      positions,
      candidates,
      overrides: numbered(overrides),
      settings: {
        id: 1,
        name: '',
        countNegatives: true,
        fillFirst: drawn.fillFirst,
        moveThreshold: drawn.moveThreshold,
        movesFrom: drawn.movesFrom,
        appliedOnly: drawn.appliedOnly,
        wishPoints: drawn.wishPoints,
      },
      lastApproval: { appointments: drawn.approved.map(({ candidateId, positionId }) => [candidateId, positionId]) },
    }
  })

export const planOf = (inputs) => planFor(updateMatrix(inputs).matrix)

/** Every assignment that the rules allow, as a column or -1 for each row. */
export function allAssignments(inputs) {
  // "Only where they applied" is worked out here, apart from the matrix.
  const { matrix } = updateMatrix({ ...inputs, settings: { ...inputs.settings, appliedOnly: false } })
  let assignments = [[]]
  inputs.candidates.forEach(({ id, wishes, currentPosition }, row) => {
    const applied = (column) =>
      !inputs.settings.appliedOnly ||
      wishes.length === 0 ||
      [...wishes.flat(), currentPosition].includes(inputs.positions[column].id)
    const pin = inputs.overrides.find(({ kind, candidateId }) => kind === 'pin' && candidateId === id)
    const open = [...inputs.positions.keys()].filter(
      (column) => applied(column) && isAppointable(cellAt(matrix, row, column)),
    )
    const choices = pin ? [matrix.columnById.get(pin.positionId)] : [-1, ...open]
    const hasRoom = (taken, column) =>
      column < 0 || taken.filter((held) => held === column).length < inputs.positions[column].seats
    assignments = assignments.flatMap((taken) =>
      choices.filter((column) => hasRoom(taken, column)).map((column) => [...taken, column]),
    )
  })
  return assignments
}

/** What the model asks of a plan, most important first, as one number. */
export function judge(inputs) {
  const { matrix } = updateMatrix(inputs)
  const { settings, positions, candidates, lastApproval } = inputs
  const today = candidates.map(({ id, currentPosition }) => [id, currentPosition])
  const homes = new Map(
    settings.moveThreshold === null ? [] : settings.movesFrom === 'today' ? today : lastApproval?.appointments,
  )
  return (columnOf) => {
    let [mustFill, mustPlace, total, wish, stays, filled] = [0, 0, 0, 0, 0, 0]
    columnOf.forEach((column, row) => {
      if (column < 0) return
      filled++
      total += fitIn(cellAt(matrix, row, column))
      mustFill += Number(settings.fillFirst || positions[column].mustFill)
      mustPlace += Number(candidates[row].mustPlace)
      const tier = candidates[row].wishes.findIndex((ids) => ids.includes(positions[column].id))
      if (tier >= 0) wish += Math.floor(settings.wishPoints / (tier + 1))
      stays += Number(homes.get(candidates[row].id) === positions[column].id)
    })
    const stay = stays * (settings.moveThreshold ?? 0)
    const score = total + wish + stay
    return {
      total,
      wish,
      stay,
      score,
      filled,
      mustPlace,
      merit: mustFill * 1e11 + mustPlace * 1e9 + score * 100 + stays,
    }
  }
}

/** The optimal assignments, by trying them all. */
export function bestAssignments(inputs) {
  const [all, rate] = [allAssignments(inputs), judge(inputs)]
  const best = Math.max(...all.map((columnOf) => rate(columnOf).merit))
  return all.filter((columnOf) => rate(columnOf).merit === best)
}
