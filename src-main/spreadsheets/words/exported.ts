import { catalogue, LANGUAGES, type MessageKey } from '@locales'
import type { WordList } from './lists'

/** The messages that the exporter writes, each with the word list that it joins so that the importer reads it back. */
export const EXPORTED = {
  'export.name': 'header.name',
  'word.candidate': 'header.person',
  'word.id': 'header.id',
  'export.positiveTraits': 'header.list',
  'export.negativeTraits': 'header.negativeList',
  'export.available': 'header.available',
  'export.notes': 'header.notes',
  'export.remark': 'header.notes',
  'word.rater': 'header.rater',
  'word.comment': 'clue.raterComment',
  'export.pinnedTo': 'header.pinnedTo',
  'export.ruledOutFor': 'header.ruledOutFor',
  'word.wishes': 'header.wishes',
  'word.currentPosition': 'header.currentPosition',
  'word.mustPlace': 'header.mustPlace',
  'export.newPosition': 'header.position',
  'export.prefix.field': 'prefix.field',
  'export.prefix.text-field': 'prefix.text-field',
  'export.prefix.protected': 'prefix.protected',
  'word.position': 'header.position',
  'word.seats': 'header.seats',
  'word.quality': 'header.trait',
  'word.weight': 'header.weight',
  'word.level': 'header.level',
  'export.mustHave': 'header.mustHave',
  'word.department': 'header.department',
  'export.minimumFit': 'header.minimumFit',
  'export.mustFill': 'header.mustFill',
  'export.penalties': 'header.penalties',
  'export.ruleOuts': 'header.ruleOuts',
  'word.trait': 'header.trait',
  'export.trait': 'header.trait',
  'export.kind': 'header.kind',
  'export.penalty': 'header.penalty',
  'export.aliases': 'header.aliases',
  'word.fit': 'header.fit',
  'import.kind.candidates': 'sheet.candidates',
  'import.kind.positions': 'sheet.positions',
  'export.yes': 'cell.yes',
  'export.no': 'cell.no',
  'export.positive': 'cell.positive',
  'export.negative': 'cell.negative',
} as const satisfies Partial<Record<MessageKey, WordList>>

export type ExportedKey = keyof typeof EXPORTED

const catalogues = LANGUAGES.map((language) => catalogue(language))

/** What the exporter writes for a word list, in every language. */
export const exportedWords = (list: WordList): string[] =>
  Object.entries(EXPORTED).flatMap(([key, its]) => (its === list ? catalogues.flatMap((all) => all[key] ?? []) : []))
