import type { Message } from '@locales'
import type { Candidate, Id, Levels, Override, Rule, Trait } from '../../domain/model'
import { nameWithId } from '../../domain/names/names'
import { positionLabel } from '../../domain/names/positions'
import { SimilarNames } from '../../domain/names/similar-names'
import { idsIn } from '../../domain/records/kinds/candidate-ratings'
import { sentenceOf } from '../../domain/rules/names'
import type { Draft } from '../../storage/records/draft'
import { roundStatusOf, type RoundStatus } from '../plan/round-status'
import type { Applied } from './apply'

const NAMED = 30
const MAX_SUGGESTIONS = 50
/** With more new traits than this, a column was probably misread, so similar names are not looked for. */
const MAX_COMPARED = 10_000

/** A person's level that differs, or with `rater` a rating. Null is "not rated". */
export interface LevelChange {
  readonly trait: string
  readonly rater?: string
  readonly from: number | null
  readonly to: number | null
}

export interface Changed {
  readonly name: string
  readonly levels?: readonly LevelChange[]
}

export interface KindChanges {
  readonly added: number
  readonly changed: number
  readonly unchanged: number
  /** The first few of each. */
  readonly addedNames: readonly string[]
  readonly changes: readonly Changed[]
}

export interface OverrideChanges {
  readonly added: number
  readonly removed: number
  /** The first few, removals first. */
  readonly pairs: readonly { readonly candidate: string; readonly position: string; readonly removed: boolean }[]
}

export interface RuleChanges {
  readonly added: number
  readonly removed: number
  readonly unchanged: number
  /** The first few, removals first. */
  readonly sentences: readonly { readonly sentence: Message; readonly removed: boolean }[]
}

export interface ImportChanges extends Readonly<
  Record<'candidates' | 'positions' | 'traits' | 'fields' | 'raters' | 'scoreTables', KindChanges>
> {
  readonly pins: OverrideChanges
  readonly ruleOuts: OverrideChanges
  readonly rules: RuleChanges
  /** Whether any record at all differs, of a kind counted here or not. */
  readonly anyChange: boolean
  /** Whether the files bring wishes or current positions that no switch of the plan makes use of yet. */
  readonly offers: RoundStatus['offers']
  /** New traits that look like others. */
  readonly similar: readonly { readonly name: string; readonly like: string }[]
}

const labelOf = (draft: Draft, id: Id): string => positionLabel(draft.all('position'), draft.get('position', id))

function levelChanges(draft: Draft, before: Candidate, after: Candidate): LevelChange[] {
  const between = (from: Levels = {}, to: Levels = {}): LevelChange[] =>
    idsIn({ ...from, ...to })
      .filter((id) => from[id] !== to[id])
      .map((id) => ({ trait: draft.get('trait', id).name, from: from[id] ?? null, to: to[id] ?? null }))
  const ratings = idsIn({ ...before.ratings, ...after.ratings }).flatMap((id) =>
    between(before.ratings[id], after.ratings[id]).map((change) => ({ ...change, rater: draft.get('rater', id).name })),
  )
  return [...between(before.levels, after.levels), ...ratings].slice(0, NAMED)
}

function similarTraits(traits: readonly Trait[], added: ReadonlySet<Id>): ImportChanges['similar'] {
  if (added.size === 0 || added.size > MAX_COMPARED) return []
  const earlier = new SimilarNames<Trait>()
  const found = traits.flatMap((trait) => {
    const like = added.has(trait.id) ? earlier.like(trait.name).find(({ kind }) => kind === trait.kind) : undefined
    if (like) return { name: trait.name, like: like.name }
    for (const name of [trait.name, ...trait.aliases]) earlier.add(name, trait)
    return []
  })
  return found.slice(0, MAX_SUGGESTIONS)
}

function overrideChanges(draft: Draft, kind: Override['kind']): OverrideChanges {
  const versions = draft.before.filter((version) => version.kind === 'override')
  const ofKind = (one: Override | undefined): one is Override => one?.kind === kind
  const removed = versions.map(({ record }) => record as Override | undefined).filter(ofKind)
  const added = versions.map(({ id }) => draft.find('override', id)).filter(ofKind)
  return {
    added: added.length,
    removed: removed.length,
    pairs: [...removed, ...added].slice(0, NAMED).map(({ candidateId, positionId }, at) => ({
      candidate: nameWithId(draft.get('candidate', candidateId)),
      position: labelOf(draft, positionId),
      removed: at < removed.length,
    })),
  }
}

/** A rule that has followed its department or field counts as removed and added. */
function ruleChanges(draft: Draft, mentioned: ReadonlySet<Id>): RuleChanges {
  const versions = draft.before.filter(({ kind }) => kind === 'rule')
  const removed = versions.flatMap(({ record }) => (record as Rule | undefined) ?? [])
  const added = versions.flatMap(({ id }) => draft.find('rule', id) ?? [])
  return {
    added: added.length,
    removed: removed.length,
    unchanged: mentioned.size - added.filter(({ id }) => mentioned.has(id)).length,
    sentences: [...removed, ...added]
      .slice(0, NAMED)
      .map((rule, at) => ({ sentence: sentenceOf(rule, draft.inputs), removed: at < removed.length })),
  }
}

function offersAfter(draft: Draft): RoundStatus['offers'] {
  const { offers } = roundStatusOf(draft.inputs)
  const brings = (fact: 'wishes' | 'currentPosition'): boolean =>
    draft.before.some(({ kind, id, record }) => {
      const now = kind === 'candidate' ? draft.get(kind, id)[fact] : null
      return String(now ?? '') !== '' && String(now) !== String((record as Candidate | undefined)?.[fact])
    })
  return { wishes: offers.wishes && brings('wishes'), staying: offers.staying && brings('currentPosition') }
}

/** What an import has changed in a draft. */
export function changesIn(draft: Draft, applied: Applied, rules: ReadonlySet<Id>): ImportChanges {
  const images = Map.groupBy(draft.before, ({ kind }) => kind)
  const addedIds = (kind: 'candidate' | 'position' | 'trait' | 'field' | 'rater' | 'scoreTable'): Id[] =>
    (images.get(kind) ?? []).filter(({ record }) => !record).map(({ id }) => id)

  function changesOf(kind: Parameters<typeof addedIds>[0], mentioned: ReadonlySet<Id>): KindChanges {
    const added = addedIds(kind)
    const changed = (images.get(kind) ?? []).filter(({ record }) => record)
    const nameOf = (id: Id): string =>
      kind === 'candidate'
        ? nameWithId(draft.get(kind, id))
        : kind === 'position'
          ? labelOf(draft, id)
          : draft.get(kind, id).name
    return {
      added: added.length,
      changed: changed.length,
      unchanged: mentioned.size - (images.get(kind) ?? []).filter(({ id }) => mentioned.has(id)).length,
      addedNames: added.slice(0, NAMED).map(nameOf),
      changes: changed.slice(0, NAMED).map(({ id, record }) => ({
        name: nameOf(id),
        levels: kind === 'candidate' ? levelChanges(draft, record as Candidate, draft.get(kind, id)) : undefined,
      })),
    }
  }
  return {
    candidates: changesOf('candidate', applied.candidates),
    positions: changesOf('position', applied.positions),
    traits: changesOf('trait', applied.traits),
    fields: changesOf('field', applied.fields),
    raters: changesOf('rater', applied.raters),
    scoreTables: changesOf('scoreTable', new Set()),
    pins: overrideChanges(draft, 'pin'),
    ruleOuts: overrideChanges(draft, 'rule-out'),
    rules: ruleChanges(draft, rules),
    offers: offersAfter(draft),
    anyChange: draft.before.length > 0,
    similar: similarTraits(draft.all('trait'), new Set(addedIds('trait'))),
  }
}
