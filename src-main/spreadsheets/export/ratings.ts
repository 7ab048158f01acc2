import type { Translator } from '@locales'
import { byId, type Candidate, type Id, type Inputs, type Rater, type Trait } from '../../domain/model'
import { levelWordsOf } from '../../domain/raters/level-words'
import { idsIn } from '../../domain/records/kinds/candidate-ratings'
import { tableOf, type DropDown, type OutCell, type OutColumn, type OutTable } from '../grid/out-table'
import { excerpt } from '../import/findings'
import { parseLevel } from '../import/staffing/marks'
import { exportId } from './export-id'

// A row for each rating. Both tables are written so that the reader takes them back under the same raters.

/** One trait of one person, for one rater to speak of. */
export interface RatingSlot {
  readonly person: Candidate
  readonly rater: Rater
  readonly trait: Trait
}

const LEVEL_COLUMN = 4

const columnsOf = ({ t }: Translator, levelWidth?: number): OutColumn[] => [
  { header: t('export.name') },
  { header: t('word.id') },
  { header: t('word.rater') },
  { header: t('word.trait') },
  { header: t('word.level'), minWidth: levelWidth },
  { header: t('word.comment'), minWidth: 40 },
]

function rowOf({ person, rater, trait }: RatingSlot, options: readonly string[] = []): OutCell[] {
  const level = person.ratings[rater.id]?.[trait.id]
  const comment = person.comments[rater.id]?.[trait.id] ?? null
  const shown = level === undefined ? null : (options[level] ?? level)
  return [person.name, exportId(person), rater.name, trait.name, shown, comment]
}

/** Every rating and comment. Empty without them, so that a workspace with no panel has no such sheet. */
export function ratingsTables({ candidates, raters, traits }: Inputs, words: Translator): OutTable[] {
  const [rater, trait] = [byId(raters), byId(traits)]
  const slots = candidates.flatMap((person) => {
    const { ratings, comments } = person
    const spokenOf = (id: Id): Id[] => idsIn({ ...ratings[id], ...comments[id] })
    return idsIn({ ...ratings, ...comments }).flatMap((id) =>
      spokenOf(id).map((traitId) => ({ person, rater: rater.get(id)!, trait: trait.get(traitId)! })),
    )
  })
  if (slots.length === 0) return []
  const name = words.t('word.ratings')
  return [{ name, columns: columnsOf(words), rowCount: slots.length, rowAt: (row) => rowOf(slots[row]!) }]
}

/** `3 – Intermediate`. Where the manager's word would not read back, as `3 – 2 years`, the usual one goes before it. */
function optionsOf(trait: Trait, words: Translator): string[] {
  const usual = levelWordsOf({ ...trait, levelWords: [] }, words)
  return levelWordsOf(trait, words).map((word, level) => {
    const option = `${level} – ${excerpt(word, 70)}`
    return parseLevel(option) === level ? option : `${level} – ${usual[level]}: ${excerpt(word, 50)}`
  })
}

/** One rater's workbook: the sheet to fill in, then the help, whose level words are also the drop-down lists. */
export function scorecardTables(slots: readonly RatingSlot[], words: Translator): OutTable[] {
  const { t } = words
  const traits = [...new Set(slots.map(({ trait }) => trait))]
  const options = new Map(traits.map((trait) => [trait, optionsOf(trait, words)]))
  const helpName = t('export.sheet.help')
  // One column of text, which an import leaves out.
  const help = (['rate', 'unseen', 'back'] as const).map((topic) => t(`scorecards.help.${topic}`))
  const dropDowns: DropDown[] = []
  for (const alike of Map.groupBy(traits, (trait) => options.get(trait)!.join('\n')).values()) {
    const names = excerpt(alike.map(({ name }) => name).join(', '), 1000)
    const first = help.push(t('scorecards.help.levels', { names }))
    const last = help.push(...options.get(alike[0]!)!) - 1
    const isAlike = new Set(alike)
    const rows = [...slots.keys()].filter((row) => isAlike.has(slots[row]!.trait))
    dropDowns.push({ column: LEVEL_COLUMN, rows, options: { table: helpName, first, last } })
  }
  const levelWidth = [...options.values()].flat().reduce((most, { length }) => Math.max(most, length), 0)
  return [
    {
      name: t('scorecard.title'),
      columns: columnsOf(words, levelWidth),
      rowCount: slots.length,
      rowAt: (row) => rowOf(slots[row]!, options.get(slots[row]!.trait)),
      dropDowns,
    },
    tableOf(
      helpName,
      [{ header: t('scorecards.help') }],
      help.map((line) => [line]),
    ),
  ]
}
