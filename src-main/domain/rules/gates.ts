import type { Message } from '@locales'
import type { Demands, Profile } from '../fit/fit'
import type { FitMatrix } from '../fit/matrix'
import type { Candidate, Inputs, Position, Rule } from '../model'
import { recordIn, sentenceOf } from './names'
import { amountOf, passes } from './person'
import { covers } from './scope'

// A gate is a rule that decides who is eligible: `only`, and a total, which needs a value from everyone in its scope.

export const gatesIn = ({ rules }: Inputs): Rule[] =>
  rules.filter(({ on, kind }) => on && (kind === 'only' || kind === 'total'))

export function sameGates(gates: readonly Rule[], previous: Inputs): boolean {
  const before = gatesIn(previous)
  return gates.length === before.length && gates.every((gate, at) => gate === before[at])
}

export function withGates(demands: Demands, position: Position, gates: readonly Rule[]): Demands {
  const own = gates.filter((gate) => covers(gate, position))
  return own.length === 0 ? demands : { ...demands, gates: own.map(({ id }) => id) }
}

export function withStops(profile: Profile, { fields }: Candidate, gates: readonly Rule[]): Profile {
  if (gates.length === 0) return profile
  const person = { levels: profile.levels, fields }
  const failed = gates.filter((gate) =>
    gate.kind === 'only' ? !passes(gate, person) : amountOf(gate, person) === undefined,
  )
  return failed.length === 0 ? profile : { ...profile, stoppedBy: failed.map(({ id }) => id) }
}

/** The gates that keep a person out of a position. */
export const gatesAgainst = ({ inputs, demands, profiles }: FitMatrix, row: number, column: number): Rule[] =>
  (profiles[row]!.stoppedBy ?? []).flatMap((id) =>
    demands[column]!.gates?.includes(id) ? recordIn(inputs.rules, id)! : [],
  )

export const gateReasons = (matrix: FitMatrix, row: number, column: number): Message[] =>
  gatesAgainst(matrix, row, column).map((gate): Message => {
    const { inputs } = matrix
    const rule = sentenceOf(gate, inputs)
    if (gate.kind === 'only') return { code: 'bar.rule', params: { rule } }
    const code = gate.fieldId! in inputs.candidates[row]!.fields ? 'bar.negativeValue' : 'bar.noValue'
    return { code, params: { rule, field: recordIn(inputs.fields, gate.fieldId)!.name } }
  })
