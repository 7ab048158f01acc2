import type { Message } from '@locales'
import { z } from 'zod'
import { cellAt, fitIn, isEligible } from '../../domain/fit/matrix'
import { newCandidate, ratedTraitIds, type Id, type Levels } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { distinctName, tagOf } from '../../domain/names/namesakes'
import { labelAt, positionLabel } from '../../domain/names/positions'
import { currentPost, whyLeftOut } from '../../domain/plan/transfers'
import { basisOf } from '../../domain/raters/levels'
import { Refusal } from '../../domain/refusal'
import { wishRank } from '../../domain/wishes'
import type { Draft, Reader } from '../../storage/records/draft'
import { candidateFilter, findRows } from './search'
import { edit, query } from '../core/command'
import { id, ids, name, note, pageOf, shortText } from '../core/schemas'

const BEST_POSITIONS = 5
const STRENGTHS = 3

/** The positive traits with the highest levels. */
const strengthsIn = (records: Reader, levels: Levels): { name: string; level: number }[] =>
  ratedTraitIds(levels)
    .filter((traitId) => levels[traitId]! > 0 && records.get('trait', traitId).kind === 'positive')
    .sort((a, b) => levels[b]! - levels[a]!)
    .slice(0, STRENGTHS)
    .map((traitId) => ({ name: records.get('trait', traitId).name, level: levels[traitId]! }))

export function labelFor(draft: Draft, code: 'did.changeMany' | 'did.delete', candidateIds: readonly Id[]): Message {
  return {
    code,
    params: { name: draft.get('candidate', candidateIds[0]!).name, others: new Set(candidateIds).size - 1 },
  }
}

export const candidateCommands = {
  /** A row's `fields` holds the values of `fieldIds`, except those of protected fields. */
  'candidates.list': query(candidateFilter.extend({ fieldIds: z.array(id).default([]) }), (workspace, filter) => {
    const { matrix, columnOf } = workspace.plan
    const columns = filter.fieldIds.filter((fieldId) => workspace.records.find('field', fieldId)?.protected === false)
    return pageOf(findRows(workspace, filter), filter, (row) => {
      const person = matrix.inputs.candidates[row]!
      const { notes, fields, ratings, comments, ...candidate } = person
      const { levels } = matrix.profiles[row]!
      const position = matrix.inputs.positions[columnOf[row]!]
      return {
        ...candidate,
        levels,
        fields: Object.fromEntries(columns.map((fieldId) => [fieldId, fields[fieldId] ?? null])),
        from: currentPost(matrix, person),
        wishRank: position ? wishRank(person, position.id) : null,
        tag: tagOf(matrix.inputs.candidates, person),
        traits: ratedTraitIds(levels).length,
        strengths: strengthsIn(workspace.records, levels),
        position: labelAt(matrix.inputs.positions, columnOf[row]!),
        fit: position ? fitIn(cellAt(matrix, row, columnOf[row]!)) : null,
      }
    })
  }),

  'candidates.ids': query(candidateFilter, (workspace, filter) => {
    const candidates = workspace.records.all('candidate')
    return findRows(workspace, filter).map((row) => candidates[row]!.id)
  }),

  'candidates.get': query(z.object({ id }), ({ records, plan }, given) => {
    const candidate = records.find('candidate', given.id)
    if (!candidate) return null
    const row = plan.matrix.rowById.get(candidate.id)!
    const { levels } = plan.matrix.profiles[row]!
    const fits = records.all('position').map((position, column) => {
      const cell = cellAt(plan.matrix, row, column)
      return {
        id: position.id,
        name: positionLabel(records.all('position'), position),
        wishRank: wishRank(candidate, position.id),
        fit: fitIn(cell),
        eligible: isEligible(cell),
        appointed: plan.columnOf[row] === column,
      }
    })
    return {
      ...candidate,
      levels,
      agreedLevels: candidate.levels,
      distinctName: distinctName(records.all('candidate'), candidate),
      traits: ratedTraitIds(levels).map((traitId) => ({
        ...records.get('trait', traitId),
        ...basisOf(candidate, traitId),
        level: levels[traitId]!,
      })),
      from: currentPost(plan.matrix, candidate),
      namedWishes: candidate.wishes.map((tier) =>
        tier.map((id) => ({ id, name: positionLabel(records.all('position'), records.get('position', id)) })),
      ),
      whyLeftOut: whyLeftOut(plan, row),
      appointment: fits.find(({ appointed }) => appointed) ?? null,
      bestPositions: fits
        .sort((a, b) => Number(b.eligible) - Number(a.eligible) || b.fit - a.fit)
        .slice(0, BEST_POSITIONS),
    }
  }),

  'candidates.add': edit(z.object({ name }), (draft, given) => ({
    code: 'did.add',
    params: given,
    result: draft.add('candidate', newCandidate(given.name)).id,
  })),

  'candidates.addMany': edit(z.object({ names: z.array(name).min(1) }), (draft, { names }) => {
    for (const one of names) draft.add('candidate', newCandidate(one))
    return { code: 'did.addMany', params: { name: names[0]!, others: names.length - 1 } }
  }),

  'candidates.update': edit(
    z.object({ name, externalId: shortText, notes: note }).partial().extend({ id }),
    (draft, patch) => {
      const key = nameKey(patch.externalId ?? '')
      const other = key && draft.all('candidate').find((one) => one.id !== patch.id && nameKey(one.externalId) === key)
      if (other) throw new Refusal('error.idTaken', { name: other.name }, { field: 'externalId' })
      return { code: 'did.change', params: { name: draft.update('candidate', patch.id, patch).name } }
    },
  ),

  'candidates.setAvailable': edit(z.object({ ids, available: z.boolean() }), (draft, { ids, available }) => {
    for (const candidateId of ids) draft.update('candidate', candidateId, { available })
    return labelFor(draft, 'did.changeMany', ids)
  }),

  'candidates.delete': edit(z.object({ ids }), (draft, given) => {
    const label = labelFor(draft, 'did.delete', given.ids)
    for (const candidateId of given.ids) draft.remove('candidate', candidateId)
    return label
  }),
}
