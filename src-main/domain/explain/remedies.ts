import type { Message } from '@locales'
import { isOpenTo, meetsRules } from '../fit/fit'
import { cellAt, fitIn } from '../fit/matrix'
import {
  fillsFirst,
  FULL_FIT,
  type Candidate,
  type Id,
  type Inputs,
  type Position,
  type Rule,
  type Settings,
} from '../model'
import { distinctName } from '../names/namesakes'
import { UNPLACED, type Plan } from '../plan/plan'
import { filledSeats } from '../plan/placement'
import { whatIf } from '../plan/what-if'
import type { Progress } from '../progress'
import { bestRows } from './best-rows'
import { ruleIdeas } from './rule-ideas'
import { traitGains } from './trait-gains'

/** Each try is a solve, so there are few of each kind. */
const TRIES = 6
const GAINS_SHOWN = 3

/** A change to the inputs: records to put in place of those with their ids, and an override to lift. */
export interface Patch {
  readonly settings?: Settings
  readonly position?: Position
  readonly candidate?: Candidate
  readonly rule?: Rule
  readonly overrideId?: Id
}

export interface Idea {
  readonly what: Message
  readonly patch: Patch
}

/** A change that fills a vacant seat and empties no other, as found by solving with it. */
export interface Remedy extends Idea {
  /** A gain is somebody learning something; a rule is the manager's to change. */
  readonly kind: 'gain' | 'rule'
  readonly appointed: Candidate
  readonly fit: number
}

export function patched(
  inputs: Inputs,
  { settings = inputs.settings, position, candidate, rule, overrideId }: Patch,
): Inputs {
  return {
    ...inputs,
    settings,
    positions: inputs.positions.map((one) => (one.id === position?.id ? position : one)),
    candidates: inputs.candidates.map((one) => (one.id === candidate?.id ? candidate : one)),
    rules: inputs.rules.map((one) => (one.id === rule?.id ? rule : one)),
    overrides: inputs.overrides.filter(({ id }) => id !== overrideId),
  }
}

export function remediesFor(plan: Plan, column: number, progress: Progress): Remedy[] {
  const { inputs } = plan.matrix
  const filled = filledSeats(plan)

  function verdict(after: Plan, idea: Idea, kind: Remedy['kind']): Remedy[] {
    const nowFilled = filledSeats(after)
    if (nowFilled.some((count, at) => count < filled[at]! + Number(at === column))) return []
    const row = after.columnOf.findIndex((held, row) => held === column && plan.columnOf[row] !== column)
    return [{ ...idea, kind, appointed: inputs.candidates[row]!, fit: fitIn(cellAt(after.matrix, row, column)) }]
  }

  const check = (idea: Idea, kind: Remedy['kind']): Remedy[] =>
    whatIf(
      plan,
      `remedy ${column} ${JSON.stringify(idea)}`,
      () => patched(inputs, idea.patch),
      (after) => verdict(after, idea, kind),
      progress,
    )

  const gains = gainIdeas(plan, column)
    .values()
    .flatMap((idea) => check(idea, 'gain'))
    .take(GAINS_SHOWN)
  const rules = [
    ...ruleIdeas(plan, column).slice(0, 2 * TRIES),
    ...positionIdeas(plan, column),
    ...peopleIdeas(plan, column),
    ...applicationIdeas(plan, column),
  ].flatMap((idea) => check(idea, 'rule'))
  // Several rules may each bar everyone.
  const lastResort = rules.length === 0 ? check(withoutRules(inputs.positions[column]!), 'rule') : []
  return [...gains, ...rules, ...lastResort]
}

const traitName = ({ traits }: Inputs, traitId: Id): string => traits.find(({ id }) => id === traitId)!.name

function gainIdeas(plan: Plan, column: number): Idea[] {
  const { inputs } = plan.matrix
  return traitGains(plan, column)
    .slice(0, TRIES)
    .map(({ row, levels }) => {
      const person = inputs.candidates[row]!
      const gains = Object.entries(levels).map(
        ([id, level]) =>
          `${traitName(inputs, Number(id))} ${Number((plan.matrix.profiles[row]!.levels[Number(id)] ?? 0).toFixed(2))}\u00a0→\u00a0${level}`,
      )
      return {
        what: {
          code: 'remedy.gain',
          params: { name: distinctName(inputs.candidates, person), gains: gains.join(', ') },
        },
        patch: { candidate: { ...person, levels: { ...person.levels, ...levels } } },
      }
    })
}

function positionIdeas({ matrix, columnOf }: Plan, column: number): Idea[] {
  const { inputs, profiles } = matrix
  const position = inputs.positions[column]!
  const demands = matrix.demands[column]!
  const idea = (what: Message, change: Partial<Position>): Idea => ({
    what,
    patch: { position: { ...position, ...change } },
  })
  const named = (traitId: Id): Message['params'] => ({ trait: traitName(inputs, traitId) })

  const ideas = [
    ...demands.mustHaves
      .slice(0, TRIES)
      .map(({ traitId }) =>
        idea(
          { code: 'remedy.mustHave', params: named(traitId) },
          { qualities: position.qualities.map((one) => (one.traitId === traitId ? { ...one, mustHave: false } : one)) },
        ),
      ),
    ...demands.ruleOuts.slice(0, TRIES).map((traitId) =>
      idea(
        { code: 'remedy.ruleOut', params: named(traitId) },
        {
          negativeRules: position.negativeRules.map((one) =>
            one.traitId === traitId ? { ...one, rulesOut: false } : one,
          ),
        },
      ),
    ),
  ]

  // The minimum that lets in the nearest person of all, and the one that lets in the nearest who is not placed.
  const fitAt = (row: number): number => fitIn(cellAt(matrix, row, column))
  const short = [...profiles.keys()].filter(
    (row) => fitAt(row) < demands.minimumFit && meetsRules(demands, profiles[row]!, FULL_FIT),
  )
  const nearest = [short, short.filter((row) => columnOf[row] === UNPLACED)].flatMap((rows) => bestRows(rows, fitAt, 1))
  for (const minimumFit of new Set(nearest.map((row) => Math.floor(fitAt(row) / 100) * 100))) {
    ideas.push(idea({ code: 'remedy.minimum', params: { minimum: minimumFit / FULL_FIT } }, { minimumFit }))
  }
  if (!fillsFirst(inputs, column)) ideas.push(idea({ code: 'remedy.mustFill' }, { mustFill: true }))
  return ideas
}

function peopleIdeas({ matrix }: Plan, column: number): Idea[] {
  const { inputs, profiles, rowById } = matrix
  const fitAt = (row: number): number => fitIn(cellAt(matrix, row, column))
  const wouldDo = (row: number): boolean =>
    fitAt(row) > 0 && meetsRules(matrix.demands[column]!, { ...profiles[row]!, available: true }, fitAt(row))

  const away = [...profiles.keys()].filter((row) => !profiles[row]!.available && wouldDo(row))
  const available = bestRows(away, fitAt, 2).map((row): Idea => {
    const person = inputs.candidates[row]!
    return {
      what: { code: 'remedy.available', params: { name: distinctName(inputs.candidates, person) } },
      patch: { candidate: { ...person, available: true } },
    }
  })
  const lifted = inputs.overrides
    .filter(({ kind, positionId }) => (positionId === inputs.positions[column]!.id) === (kind === 'rule-out'))
    .filter(({ candidateId }) => wouldDo(rowById.get(candidateId)!))
    .slice(0, TRIES)
    .map(({ id, kind, candidateId }): Idea => {
      const { name } = inputs.candidates[rowById.get(candidateId)!]!
      return {
        what: { code: kind === 'pin' ? 'remedy.unpin' : 'remedy.allow', params: { name } },
        patch: { overrideId: id },
      }
    })
  return [...available, ...lifted]
}

/** For "only where they applied": people who would do but did not apply, and the switch itself. */
function applicationIdeas({ matrix, columnOf }: Plan, column: number): Idea[] {
  const { inputs, profiles } = matrix
  const demands = matrix.demands[column]!
  const fitAt = (row: number): number => fitIn(cellAt(matrix, row, column))
  const barred = [...profiles.keys()].filter(
    (row) =>
      !isOpenTo(demands, profiles[row]!) &&
      fitAt(row) > 0 &&
      meetsRules(demands, { ...profiles[row]!, openTo: null }, fitAt(row)),
  )
  if (barred.length === 0) return []
  // The unplaced come first, since moving anyone else opens another seat to fill.
  const promise = (row: number): number => fitAt(row) + (columnOf[row] === UNPLACED ? FULL_FIT : 0)
  const invited = bestRows(barred, promise, 2).map((row): Idea => {
    const person = inputs.candidates[row]!
    return {
      what: { code: 'remedy.invite', params: { name: distinctName(inputs.candidates, person) } },
      patch: { candidate: { ...person, wishes: [...person.wishes, [demands.positionId]] } },
    }
  })
  const settings = { ...inputs.settings, appliedOnly: false }
  return [...invited, { what: { code: 'remedy.appliedOnly' }, patch: { settings } }]
}

const withoutRules = (position: Position): Idea => ({
  what: { code: 'remedy.allRules' },
  patch: {
    position: {
      ...position,
      minimumFit: 0,
      qualities: position.qualities.map((quality) => ({ ...quality, mustHave: false })),
      negativeRules: position.negativeRules.map((rule) => ({ ...rule, rulesOut: false })),
    },
  },
})
