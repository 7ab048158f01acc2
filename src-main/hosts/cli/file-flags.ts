import { Option, type Command } from 'commander'
import type { FileChoices, NamedFile } from '../../app/import/from-files'
import { MAX_LEVEL } from '../../domain/model'
import { Refusal } from '../../domain/refusal'
import { parseNumber } from '../../spreadsheets/grid/numbers'
import { COLUMN_ROLES, type ColumnRole } from '../../spreadsheets/import/choices'
import { EDGE_MEANINGS } from '../../spreadsheets/import/scores/questions'
import type { ExpectedKind } from '../../spreadsheets/import/sources'
import { words } from './terminal'

export interface FileOptions extends Partial<Record<ExpectedKind | 'file', string>> {
  /** In the order given, each with the flags that followed it. */
  readonly files?: readonly NamedFile[]
  readonly merge?: readonly string[]
  /** No flag of its own: a command sets it to the columns that its other flags name. */
  readonly keepAsFields?: readonly string[]
}

/** Splits `LEFT=RIGHT` at the last `=`, since a header or a mark may contain one. */
export function pairIn(flag: string, text: string): [string, string] {
  const at = text.lastIndexOf('=')
  if (at <= 0 || at === text.length - 1) throw new Refusal('cli.badValue', { flag, value: text })
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()]
}

function withColumn({ columns }: FileChoices, text: string): FileChoices {
  const [column, meaning] = pairIn('--column', text)
  const meanings: readonly string[] = [...new Set(Object.values(COLUMN_ROLES).flat())]
  if (!meanings.includes(meaning)) throw new Refusal('import.badMeaning', { meaning, meanings: meanings.join(', ') })
  return { columns: { ...columns, [column]: meaning as ColumnRole } }
}

function withMark({ marks = [] }: FileChoices, text: string): FileChoices {
  const [mark, given] = pairIn('--mark', text)
  const level = given === 'none' ? null : (parseNumber(given) ?? NaN)
  if (level !== null && !(level >= 0 && level <= MAX_LEVEL))
    throw new Refusal('cli.badValue', { flag: '--mark', value: text })
  return { marks: [...marks, [mark, level]] }
}

function withScale({ scales }: FileChoices, text: string): FileChoices {
  const [column, given] = text.includes('=') ? pairIn('--scale', text) : [undefined, text]
  const scale = /^(percent|%)$/.test(given) ? 100 : parseNumber(given.replace(/^[01]-/, ''))
  if (!scale || scale < 0) throw new Refusal('cli.badValue', { flag: '--scale', value: text })
  return column ? { scales: { ...scales, [column]: scale } } : { scale }
}

function withPositionName({ positionNames = [] }: FileChoices, text: string): FileChoices {
  const [name, position] = pairIn('--read-position', text)
  return { positionNames: [...positionNames, [name, position === 'none' ? null : position]] }
}

const withRows =
  (choice: 'skip' | 'keep') =>
  ({ rows }: FileChoices, text: string): FileChoices => ({
    rows: { ...rows, ...Object.fromEntries(text.split(',').map((row) => [row.trim().toUpperCase(), choice])) },
  })

type Change = (choices: FileChoices, value: string) => FileChoices

/** Each flag's syntax, then a function that applies it or its allowed values. With neither, it is stored as given. */
const FLAGS = {
  sheet: ['--sheet <name>'],
  range: ['--range <cells>'],
  kind: ['--holds <what>', ['candidates', 'positions', 'traits', 'scores']],
  orientation: ['--orientation <way>', ['rows', 'columns']],
  column: ['--column <column=meaning>', withColumn],
  mark: ['--mark <mark=level>', withMark],
  scale: ['--scale <[column=]top>', withScale],
  zeroOne: ['--zero-one <meaning>', ['ticks', 'levels']],
  numbers: ['--numbers <meaning>', ['weights', 'levels']],
  listSeparator: ['--list-separator <sign>', [';', ',']],
  duplicates: ['--duplicates <action>', ['separate', 'merge', 'last', 'average']],
  skipRow: ['--skip-row <rows>', withRows('skip')],
  keepRow: ['--keep-row <rows>', withRows('keep')],
  skipBadRows: ['--skip-bad-rows'],
  readPosition: ['--read-position <name=position>', withPositionName],
  skipBadWishes: ['--skip-bad-wishes'],
  namesOnly: ['--names-only'],
  lastRow: ['--last-row <meaning>', [...EDGE_MEANINGS]],
  lastColumn: ['--last-column <meaning>', [...EDGE_MEANINGS]],
  encoding: ['--encoding <name>'],
} satisfies Record<string, [string, (Change | string[])?]>

/** Adds the options that name files, and the flags that say how to read them. A flag before any file is for all. */
export function withFileOptions(command: Command): Command {
  const files: (NamedFile & { choices: FileChoices })[] = []
  const shared = { choices: {} as FileChoices }
  command.setOptionValue('files', files)
  for (const kind of ['traits', 'positions', 'candidates', 'rules', 'file'] as const) {
    command.option(`--${kind} <file>`, words.t(`cli.option.${kind}`), (path: string) => {
      files.push({ path, expected: kind === 'file' ? undefined : kind, choices: shared.choices })
      return path
    })
  }
  const group = words.t('cli.readingFlags')
  for (const name of Object.keys(FLAGS) as (keyof typeof FLAGS)[]) {
    const [flags, how] = FLAGS[name] as [string, (Change | string[])?]
    const option = new Option(flags, words.t(`cli.read.${name}`)).helpGroup(group)
    command.addOption(Array.isArray(how) ? option.choices(how) : option)
    command.on(`option:${option.name()}`, (value: string | undefined) => {
      const target = files.at(-1) ?? shared
      const change = typeof how === 'function' ? how(target.choices, value!) : { [name]: value ?? true }
      target.choices = { ...target.choices, ...change }
    })
  }
  const merge = new Option('--merge <name=trait>', words.t('cli.read.merge')).helpGroup(group)
  return command.addOption(merge.argParser((value, earlier: string[] = []) => [...earlier, value]))
}
