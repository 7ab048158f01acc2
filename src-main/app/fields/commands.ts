import type { Language } from '@locales'
import { z } from 'zod'
import { type Field, type FieldValue, type Id } from '../../domain/model'
import { compareNames, matcher, nameKey } from '../../domain/names/names'
import { FIELD_TYPES } from '../../domain/records/kinds/field'
import { Refusal } from '../../domain/refusal'
import type { Draft } from '../../storage/records/draft'
import { labelFor } from '../candidates/commands'
import { edit, query } from '../core/command'
import { id, ids, name, nothing, pageOf, range, says } from '../core/schemas'
import { Vocabulary } from '../traits/vocabulary'
import { asFieldValue, refuseIfProtected, setFieldValue, withFieldValue } from './values'

const type = z.enum(FIELD_TYPES)
/** Text is read as a number where the field holds numbers. Null or empty text clears the value. */
const value = z.union([z.string(), z.number()]).nullable()

function checkNameIsFree(draft: Draft, wanted: string, own?: Id): void {
  const other = draft.all('field').find((field) => field.id !== own && nameKey(field.name) === nameKey(wanted))
  if (other) throw new Refusal('error.fieldTaken', { name: other.name }, { field: 'name' })
}

function convertValues(draft: Draft, field: Field, language: Language): void {
  for (const person of draft.all('candidate')) {
    const old = person.fields[field.id]
    if (old === undefined) continue
    const converted = asFieldValue(field.type, old, language)
    if (converted !== undefined) draft.put('candidate', withFieldValue(person, field.id, converted))
    else if (field.protected) throw new Refusal('error.fieldHoldsText', { field: field.name }, { field: 'type' })
    else throw new Refusal('error.fieldNumber', { name: person.name, field: field.name, value: old }, { field: 'type' })
  }
}

export const fieldCommands = {
  /** `people` is how many have a value, and `trait` names the trait that follows the field. */
  'fields.list': query(nothing, ({ records }) =>
    records.all('field').map((field) => ({
      ...field,
      trait: field.scale && records.get('trait', field.scale.traitId).name,
      people: records.all('candidate').reduce((count, { fields }) => count + Number(field.id in fields), 0),
    })),
  ),

  /** The different values of a field in order, to filter by or to suggest. Spellings of one text count as one. */
  'fields.values': query(range.extend({ id }), ({ records }, { id, ...slice }) => {
    refuseIfProtected(records.find('field', id), 'id')
    const held = records.all('candidate').flatMap(({ fields }) => fields[id] ?? [])
    const matches = matcher(slice.search)
    const order = (a: FieldValue, b: FieldValue): number =>
      typeof a === 'number' && typeof b === 'number' ? a - b : compareNames(String(a), String(b))
    const values = [...Map.groupBy(held, (one) => (typeof one === 'number' ? one : nameKey(one))).values()]
      .map((same) => ({ value: same[0]!, people: same.length }))
      .filter((one) => matches(String(one.value)))
      .sort((a, b) => order(a.value, b.value))
    return pageOf(values, slice, (one) => one)
  }),

  'fields.add': edit(
    z.object({ name, type: type.default('text'), protected: z.boolean().default(false) }),
    (draft, given) => {
      checkNameIsFree(draft, given.name)
      return { code: 'did.add', params: { name: given.name }, result: draft.add('field', given).id }
    },
  ),

  'fields.update': edit(
    z.object({ name, type, protected: z.boolean() }).partial().extend({ id }),
    (draft, patch, { language }) => {
      const old = draft.get('field', patch.id)
      if (patch.name) checkNameIsFree(draft, patch.name, patch.id)
      const field = draft.update('field', patch.id, patch)
      if (field.scale && (field.protected || field.type !== 'number')) {
        const params = { field: field.name, trait: draft.get('trait', field.scale.traitId).name }
        throw new Refusal('error.fieldSetsTrait', params, { field: field.protected ? 'protected' : 'type' })
      }
      if (field.type !== old.type) convertValues(draft, field, language)
      return { code: 'did.change', params: { name: field.name } }
    },
  ),

  'fields.delete': edit(z.object({ ids }), (draft, given) => {
    const gone = [...new Set(given.ids)].map((fieldId) => draft.get('field', fieldId))
    for (const field of gone) draft.remove('field', field.id)
    return { code: 'did.delete', params: { name: gone[0]!.name, others: gone.length - 1 } }
  }),

  /** One value for one person or many. */
  'fields.setValue': edit(z.object({ ids, fieldId: id, value }), (draft, given, { language }) => {
    const field = draft.get('field', given.fieldId)
    for (const candidateId of given.ids) setFieldValue(draft, candidateId, field, given.value, language)
    return labelFor(draft, 'did.changeMany', given.ids)
  }),

  /** A value for each cell, as when a block is pasted. */
  'fields.setValues': edit(
    z.object({ cells: z.array(z.object({ candidateId: id, fieldId: id, value })).min(1) }),
    (draft, { cells }, { language }) => {
      for (const cell of cells)
        setFieldValue(draft, cell.candidateId, draft.get('field', cell.fieldId), cell.value, language)
      return labelFor(
        draft,
        'did.changeMany',
        cells.map(({ candidateId }) => candidateId),
      )
    },
  ),

  /**
   * Rates everyone who has a value: level 0 at `bottom`, level 5 at `top`, in proportion between. The levels follow
   * later changes to the field. Returns the trait.
   */
  'fields.makeTrait': edit(
    z.object({
      id,
      name: name.optional(),
      top: z.number(says('error.fieldScale')),
      bottom: z.number(says('error.fieldScale')).default(0),
      /** Allows rating a trait that exists already. */
      replace: z.boolean().default(false),
    }),
    (draft, { id, top, bottom, ...given }) => {
      const field = draft.get('field', id)
      refuseIfProtected(field, 'id')
      if (field.type !== 'number') throw new Refusal('error.fieldIsText', { field: field.name }, { field: 'id' })
      if (top === bottom || !Number.isFinite(top - bottom)) throw new Refusal('error.fieldScale', {}, { field: 'top' })
      const [vocabulary, wanted] = [new Vocabulary(draft), given.name ?? field.name]
      const known = vocabulary.find(wanted)
      if (known && known.id !== field.scale?.traitId && !given.replace)
        throw new Refusal('error.traitExists', { trait: known.name }, { field: 'name' })
      const trait = vocabulary.require(wanted, 'positive')
      for (const other of draft.all('field'))
        if (other.scale?.traitId === trait.id) draft.update('field', other.id, { scale: null })
      draft.update('field', id, { scale: { traitId: trait.id, bottom, top } })
      return { code: 'did.makeTrait', params: { field: field.name, trait: trait.name }, result: trait.id }
    },
  ),

  /** The trait keeps its levels, and they can be edited again. */
  'fields.unlinkTrait': edit(z.object({ id }), (draft, { id }) => ({
    code: 'did.unlinkTrait',
    params: { field: draft.update('field', id, { scale: null }).name },
  })),
}
