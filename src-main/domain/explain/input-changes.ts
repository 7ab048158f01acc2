import type { Message } from '@locales'
import type { FitMatrix } from '../fit/matrix'
import {
  byId,
  DEFAULT_PENALTY,
  FULL_FIT,
  ratedTraitIds,
  type Candidate,
  type Id,
  type Inputs,
  type Position,
  type Quality,
} from '../model'
import { distinctName } from '../names/namesakes'

/** One difference between two plans' inputs. */
export interface InputChange {
  /** The person, position or trait; empty for a rule of the whole plan. */
  readonly subject: string
  readonly what: Message
}

type Named = { readonly id: Id; readonly name: string }
const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)
const when = (changed: boolean, what: Message): Message[] => (changed ? [what] : [])

function listChanges<T extends Named>(
  kind: 'candidate' | 'position' | 'trait',
  before: readonly T[],
  after: readonly T[],
  compare: (old: T, now: T) => Message[],
  nameIn: (list: readonly T[], item: T) => string = (_, { name }) => name,
): InputChange[] {
  const [was, is] = [byId(before), byId(after)]
  const changes = after.flatMap((now) => {
    const old = was.get(now.id)
    const messages: Message[] = old
      ? [...when(old.name !== now.name, { code: 'changed.name', params: { from: old.name } }), ...compare(old, now)]
      : [{ code: `changed.${kind}.added` }]
    return messages.map((what) => ({ subject: nameIn(after, now), what }))
  })
  const gone = before.filter(({ id }) => !is.has(id))
  return [
    ...changes,
    ...gone.map((old): InputChange => ({ subject: nameIn(before, old), what: { code: `changed.${kind}.removed` } })),
  ]
}

/** Everything that differs in what the two plans were made from. */
export function inputChanges(before: FitMatrix, after: FitMatrix): InputChange[] {
  const [old, now] = [before.inputs, after.inputs]
  const traitNames = new Map([...old.traits, ...now.traits].map(({ id, name }) => [id, name]))
  const trait = (id: Id): string => traitNames.get(id)!

  function candidateChanges(a: Candidate, b: Candidate): Message[] {
    const levels = [...new Set([...ratedTraitIds(a.levels), ...ratedTraitIds(b.levels)])].flatMap((id) => {
      const [from, to] = [a.levels[id], b.levels[id]]
      const code = from === undefined ? 'changed.rated' : to === undefined ? 'changed.unrated' : 'changed.level'
      return when(from !== to, { code, params: { trait: trait(id), from: from ?? 0, to: to ?? 0 } })
    })
    return [
      ...when(a.available !== b.available, { code: b.available ? 'changed.available' : 'changed.unavailable' }),
      ...levels,
    ]
  }

  function positionChanges(a: Position, b: Position): Message[] {
    const qualitiesOf = (matrix: FitMatrix, { id, qualities }: Position): Map<Id, Quality & { weight: number }> => {
      const weighed = matrix.demands[matrix.columnById.get(id)!]!.qualities
      return new Map(qualities.map((quality, at) => [quality.traitId, { ...quality, weight: weighed[at]!.weight }]))
    }
    const [was, is] = [qualitiesOf(before, a), qualitiesOf(after, b)]
    const qualities = [...new Set([...was.keys(), ...is.keys()])].flatMap((id): Message[] => {
      const [from, to, params] = [was.get(id), is.get(id), { trait: trait(id) }]
      if (!from || !to) return [{ code: to ? 'changed.quality.added' : 'changed.quality.removed', params }]
      return [
        ...when(Math.abs(from.weight - to.weight) > 1e-9, {
          code: 'changed.weight',
          params: { ...params, from: from.weight, to: to.weight },
        }),
        ...when(from.requiredLevel !== to.requiredLevel, {
          code: 'changed.required',
          params: { ...params, from: from.requiredLevel, to: to.requiredLevel },
        }),
        ...when(from.mustHave !== to.mustHave, {
          code: 'changed.mustHave',
          params: { ...params, on: String(to.mustHave) },
        }),
      ]
    })
    return [
      ...when(a.seats !== b.seats, { code: 'changed.seats', params: { from: a.seats, to: b.seats } }),
      ...when(a.minimumFit !== b.minimumFit, {
        code: 'changed.minimum',
        params: { from: a.minimumFit / FULL_FIT, to: b.minimumFit / FULL_FIT },
      }),
      ...when(a.mustFill !== b.mustFill, { code: 'changed.mustFill', params: { on: String(b.mustFill) } }),
      ...when(!same(a.negativeRules, b.negativeRules), { code: 'changed.negativeRules' }),
      ...qualities,
    ]
  }

  return [
    ...ruleChanges(old, now).map((what) => ({ subject: '', what })),
    ...overrideChanges(after, before, 'added'),
    ...overrideChanges(before, after, 'removed'),
    ...listChanges('position', old.positions, now.positions, positionChanges),
    ...listChanges('candidate', old.candidates, now.candidates, candidateChanges, distinctName),
    ...listChanges('trait', old.traits, now.traits, (a, b) => {
      const [from, to] = [a.penalty ?? DEFAULT_PENALTY, b.penalty ?? DEFAULT_PENALTY]
      return [
        ...when(a.kind !== b.kind, { code: 'changed.kind', params: { kind: b.kind } }),
        ...when(from !== to, { code: 'changed.penalty', params: { from: from * 100, to: to * 100 } }),
      ]
    }),
  ]
}

const ruleChanges = ({ settings: a }: Inputs, { settings: b }: Inputs): Message[] => [
  ...when(a.countNegatives !== b.countNegatives, {
    code: 'changed.countNegatives',
    params: { on: String(b.countNegatives) },
  }),
  ...when(a.fillFirst !== b.fillFirst, { code: 'changed.fillFirst', params: { on: String(b.fillFirst) } }),
  ...when(a.moveThreshold !== b.moveThreshold, {
    code: b.moveThreshold === null ? 'changed.movesFree' : 'changed.movesLimited',
    params: { points: (b.moveThreshold ?? 0) / 100 },
  }),
]

/** The overrides that one side has and the other lacks. */
function overrideChanges(own: FitMatrix, other: FitMatrix, how: 'added' | 'removed'): InputChange[] {
  const key = ({ kind, candidateId, positionId }: Inputs['overrides'][number]): string =>
    `${kind} ${candidateId} ${positionId}`
  const shared = new Set(other.inputs.overrides.map(key))
  const { overrides, candidates, positions } = own.inputs
  return overrides
    .filter((override) => !shared.has(key(override)))
    .map(({ kind, candidateId, positionId }) => ({
      subject: distinctName(candidates, candidates[own.rowById.get(candidateId)!]!),
      what: { code: `changed.${kind}.${how}`, params: { position: positions[own.columnById.get(positionId)!]!.name } },
    }))
}
