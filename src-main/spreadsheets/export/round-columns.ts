import type { Translator } from '@locales'
import { byId, type Candidate, type Field, type Id, type Inputs } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { positionLabel, positionsCalled } from '../../domain/names/positions'
import { wishesAsText } from '../../domain/records/kinds/candidate-round'
import { parseNumber } from '../grid/numbers'
import type { OutCell, OutColumn } from '../grid/out-table'
import { KEPT_TOPICS } from '../import/detect/facts'
import { headerKindOf } from '../import/detect/headers'
import { topicOfHeader } from '../import/detect/left-out'
import { lookOf } from '../import/detect/looks'
import { quotedWish } from '../import/staffing/wish-cells'

export interface PersonColumn extends OutColumn {
  cellOf(person: Candidate): OutCell
}

/** A field goes under its bare name only where the importer would read that back as the same field. */
function headerOf({ id, name, type, protected: isProtected }: Field, inputs: Inputs, { t }: Translator): string {
  const values = inputs.candidates.flatMap(({ fields }) => fields[id] ?? [])
  const passesForNumbers =
    type === 'text' && (values.length === 0 || values.some((value) => parseNumber(value) !== undefined))
  const role = isProtected ? 'protected' : passesForNumbers ? 'text-field' : 'field'
  const concept = headerKindOf(name)
  const isPlain =
    role === 'field' &&
    (concept === 'other' || concept === 'department') &&
    KEPT_TOPICS.includes(topicOfHeader({ concept, header: name })) &&
    ['words', 'names', 'amounts', 'numbers'].includes(lookOf({ sample: values })) &&
    !inputs.traits.some((trait) => [trait.name, ...trait.aliases].map(nameKey).includes(nameKey(name)))
  return isPlain ? name : `${t(`export.prefix.${role}`)}: ${name}`
}

/** The columns of today's staffing, wishes and fields. Those that the workspace does not use are left out. */
export function roundColumns(inputs: Inputs, words: Translator, withProtected: boolean): PersonColumn[] {
  const { candidates, positions, fields } = inputs
  const { t } = words
  const position = byId(positions)
  const labelOf = (id: Id): string => positionLabel(positions, position.get(id)!)

  function currentOf({ currentPosition: post }: Candidate): OutCell {
    if (typeof post !== 'string') return post && labelOf(post)
    // A later position may have taken the name of a post that is gone.
    return positionsCalled(positions, post).length > 0 ? t('export.postGone', { post }) : post
  }

  const columns: PersonColumn[] = []
  if (candidates.some(({ currentPosition }) => currentPosition !== null))
    columns.push({ header: t('word.currentPosition'), cellOf: currentOf })
  if (candidates.some(({ mustPlace }) => mustPlace))
    columns.push({ header: t('word.mustPlace'), cellOf: ({ mustPlace }) => t(mustPlace ? 'export.yes' : 'export.no') })
  if (candidates.some(({ wishes }) => wishes.length > 0))
    columns.push({
      header: t('word.wishes'),
      cellOf: ({ wishes }) => wishesAsText(wishes.map((tier) => tier.map(labelOf).map(quotedWish))),
    })
  for (const field of fields)
    if (withProtected || !field.protected)
      columns.push({ header: headerOf(field, inputs, words), cellOf: (person) => person.fields[field.id] ?? null })
  return columns
}
