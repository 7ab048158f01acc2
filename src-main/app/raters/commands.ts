import { z } from 'zod'
import type { Id } from '../../domain/model'
import { withMergedRater } from '../../domain/raters/merge'
import { Refusal } from '../../domain/refusal'
import type { Reader } from '../../storage/records/draft'
import { labelFor } from '../candidates/commands'
import { edit, query } from '../core/command'
import { id, level, name, note, nothing } from '../core/schemas'
import { findRater, requireRater, setRatings } from './ratings'

const rating = z.object({
  candidateId: id,
  raterId: id,
  traitId: id,
  level: level.nullable().optional(),
  comment: note.optional(),
})

function refuseIfTaken(records: Reader, name: string, own?: Id): void {
  const other = findRater(records, name)
  if (other && other.id !== own) throw new Refusal('error.raterTaken', { name: other.name }, { field: 'name' })
}

export const raterCommands = {
  'raters.list': query(nothing, ({ records }) => records.all('rater')),

  'raters.add': edit(z.object({ name }), (draft, given) => {
    refuseIfTaken(draft, given.name)
    return { code: 'did.add', params: given, result: requireRater(draft, given.name).id }
  }),

  'raters.rename': edit(z.object({ id, name }), (draft, given) => {
    refuseIfTaken(draft, given.name, given.id)
    return { code: 'did.change', params: { name: draft.update('rater', given.id, given).name } }
  }),

  'raters.merge': edit(z.object({ id, into: id }), (draft, given) => {
    const [from, into] = [draft.get('rater', given.id), draft.get('rater', given.into)]
    if (from === into) throw new Refusal('error.mergeSameRater', {}, { field: 'into' })
    for (const candidate of draft.all('candidate')) draft.put('candidate', withMergedRater(candidate, from.id, into.id))
    draft.remove('rater', from.id)
    return { code: 'did.merge', params: { name: from.name, into: into.name } }
  }),

  /** Their ratings and comments go too. */
  'raters.delete': edit(z.object({ id }), (draft, given) => {
    const { name } = draft.get('rater', given.id)
    draft.remove('rater', given.id)
    return { code: 'did.delete', params: { name, others: 0 } }
  }),

  'raters.rate': edit(z.object({ ratings: z.array(rating).min(1) }), (draft, { ratings }) => {
    setRatings(draft, ratings)
    const people = ratings.map(({ candidateId }) => candidateId)
    return labelFor(draft, 'did.changeMany', people)
  }),

  'raters.evenOut': edit(z.object({ on: z.boolean() }), (draft, { on }) => {
    draft.update('settings', draft.settings.id, { evenRaters: on })
    return { code: 'did.changeRules' }
  }),
}
