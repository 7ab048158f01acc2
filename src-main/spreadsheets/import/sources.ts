import { nameKey } from '../../domain/names/names'
import { noProgress, type Progress } from '../../domain/progress'
import { at, Refusal, type Fault } from '../../domain/refusal'
import { subjectIn } from '../../domain/rules/read-text'
import { parseRange, placeIn, type Range, type Sheet } from '../grid/cells'
import { readRules, type RulesReading } from './rules/read-rules'
import { findRulesTables, isRulesHeader, rulesTableIn, without } from './rules/rules-table'
import { readScoreTable, type ScoreReading } from './scores/score-table'
import { findTables } from './detect/find-tables'
import type { RecordKind, TableChoices, TableKind } from './choices'
import { excerpt } from './findings'
import { kindOf, type KindGuess } from './detect/table-kinds'
import type { KnownNames } from './detect/known-names'
import { askKind, readTable, type TableReading } from './staffing/read-table'
import { isHeaderRow, tableIn, type Table } from './detect/table-layout'

/** What a file can be given as. */
export type ExpectedKind = RecordKind | 'rules'

type Guess = Omit<KindGuess, 'kind'> & { readonly kind: KindGuess['kind'] | 'rules' }

/** A file to import, with what the user has said about it. */
export interface Source {
  readonly sheets: readonly Sheet[]
  /** Set when the file is given as the candidates, say. Its tables of other kinds are left out, except its traits. */
  readonly expected?: ExpectedKind
  /** Only this sheet is read. */
  readonly sheet?: string
  /** For every table of the expected kind. */
  readonly choices?: TableChoices
  /** For single tables, by their place among those found in the file. */
  readonly tables?: Readonly<Record<number, TableChoices>>
  /** Earlier answers for a table with this header. They apply where `tables` has no entry. */
  readonly recall?: (table: Table) => TableChoices | undefined
}

export interface FoundTable {
  readonly source: number
  readonly index: number
  readonly sheet: Sheet
  readonly range: Range
  readonly kind: TableKind
  readonly choices: TableChoices
  /** Undefined only with a fault. */
  readonly table?: Table
  /** The table before any choice turned or moved it. Only where answers are recalled. */
  readonly asFound?: Table
  /** Whether `choices` are earlier answers. */
  readonly recalled?: boolean
  /** Whether `kind` is a guess too weak to act on. */
  readonly doubtful?: boolean
  readonly reading?: TableReading
  readonly scores?: ScoreReading
  readonly rules?: RulesReading
  /** Why the table cannot be read at all. */
  readonly fault?: Fault
}

function rangesIn({ sheets, sheet: wanted, choices }: Source): { sheet: Sheet; range: Range }[] {
  const chosen = sheets.filter(({ name }) => wanted === undefined || nameKey(name) === nameKey(wanted))
  const { file } = sheets[0]!
  if (chosen.length === 0)
    throw new Refusal(
      'import.noSheet',
      { sheet: wanted!, sheets: sheets.map(({ name }) => name || file).join(', ') },
      { place: { file } },
    )
  if (choices?.range)
    return [{ sheet: chosen.find(({ hidden }) => !hidden) ?? chosen[0]!, range: parseRange(choices.range) }]
  return chosen.flatMap((sheet) => {
    const rules = findRulesTables(sheet)
    return [...findTables(without(sheet, rules), isHeaderRow), ...rules].map((range) => ({ sheet, range }))
  })
}

/** A kind for each table of one file. A doubtful table is left out where the file has a plain one. */
function kindsOf(guesses: readonly Guess[], sizes: readonly number[], expected: ExpectedKind | undefined): TableKind[] {
  const plain = guesses.filter(({ kind, sure }) => sure && kind).map(({ kind }) => kind)
  const firstScores = guesses.findIndex(({ kind }) => kind === 'scores')
  const isPlan = guesses[0]?.sure && !guesses[0].kind && plain.length <= 1
  const kinds = guesses.map(({ kind, sure }, index): TableKind => {
    if (!kind || isPlan || (expected && kind !== expected && !(kind === 'traits' && sure))) return 'skip'
    if (sure) return kind
    if (kind === 'traits') return plain.length === 0 ? kind : 'skip'
    if (kind === 'scores') return index === firstScores && plain.length === 0 ? kind : 'skip'
    return plain.includes(kind) || (firstScores >= 0 && firstScores < index && !expected) ? 'skip' : kind
  })
  // No table is of the expected kind. Read the largest as one anyway, so that the error names the missing column.
  if (expected && !kinds.includes(expected)) kinds[sizes.indexOf(Math.max(...sizes))] = expected
  return kinds
}

/** The titles and notes that stand between a table and the one above it, and after the sheet's last. */
function looseText({ sheet, range }: FoundTable, all: readonly { sheet: Sheet; range: Range }[]): Fault[] {
  const ranges = all.filter((other) => other.sheet === sheet).map((other) => other.range)
  const from = Math.max(-1, ...ranges.map(({ bottom }) => bottom).filter((bottom) => bottom < range.top)) + 1
  const to = ranges.some(({ bottom }) => bottom > range.bottom) ? range.top : sheet.rows.length
  const loose: Fault[] = []
  for (let row = from; row < to && loose.length < 100; row++) {
    const text = ranges.some(({ top, bottom }) => row >= top && row <= bottom)
      ? undefined
      : sheet.rows[row]!.find((cell) => cell !== '')
    if (text !== undefined)
      loose.push({ code: 'import.skip.text', params: { text: excerpt(text) }, place: placeIn(sheet, row) })
  }
  return loose
}

function attempt<T extends object>(work: () => T): T | { fault: Fault } {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Refusal) || error.fault.code === 'error.cancelled') throw error
    return { fault: error.fault }
  }
}

const holdsRules = (sheet: Sheet, { top, left, right }: Range): boolean =>
  isRulesHeader(sheet.rows[top]?.slice(left, right + 1))

function layOut(
  source: Source,
  number: number,
  found: readonly { sheet: Sheet; range: Range }[],
  known: KnownNames,
): FoundTable[] {
  const laid = found.map(({ sheet, range }, index) => {
    const { asFound } = {
      asFound: undefined,
      ...attempt(() => ({
        asFound: source.recall && !holdsRules(sheet, range) ? tableIn(sheet, range, known) : undefined,
      })),
    }
    const recalled = asFound && !source.tables?.[index] ? source.recall!(asFound) : undefined
    const own = source.tables?.[index] ?? recalled ?? {}
    const orientation = own.orientation ?? source.choices?.orientation
    const shape = attempt(() =>
      at(placeIn(sheet), () => {
        const chosen = own.range ? parseRange(own.range) : range
        if (holdsRules(sheet, chosen)) return { range: chosen, table: rulesTableIn(sheet, chosen) }
        return {
          range: chosen,
          table: (!own.range && !orientation && asFound) || tableIn(sheet, chosen, known, orientation),
        }
      }),
    )
    return {
      source: number,
      index,
      sheet,
      range,
      choices: own,
      asFound,
      recalled: Boolean(recalled),
      ...shape,
    } as Omit<FoundTable, 'kind'>
  })
  const guesses = laid.map(({ table, sheet, range }): Guess => {
    if (!table || (sheet.hidden && !source.sheet)) return { kind: undefined, sure: false }
    if (holdsRules(sheet, range)) return { kind: 'rules', sure: true }
    return kindOf(table, known, source.expected === 'rules' ? undefined : source.expected)
  })
  const sizes = laid.map(({ range }) => (range.bottom - range.top + 1) * (range.right - range.left + 1))
  const kinds = kindsOf(guesses, sizes, source.expected)
  const isWeak = (index: number): boolean =>
    kinds[index] !== 'skip' && guesses[index]!.weak === true && !source.expected
  // What the user says of a whole file is about the tables in doubt, or else about its largest.
  const told = (index: number): boolean =>
    kinds.some((_, other) => isWeak(other)) ? isWeak(index) : index === sizes.indexOf(Math.max(...sizes))
  return laid.map((one, index) => {
    const said = one.choices.kind ?? (told(index) && kinds[index] !== 'rules' ? source.choices?.kind : undefined)
    const kind = said ?? kinds[index]!
    const isMain = kind !== 'traits' && (kind !== 'rules' || laid.length === 1)
    const shared = kind === source.expected || (!source.expected && isMain) ? source.choices : undefined
    return { ...one, kind, doubtful: !said && isWeak(index), choices: { ...shared, ...one.choices } }
  })
}

/** Finds and reads every table. Rules come first, then traits and positions, since each tells what the next one's headers are. */
export function readSources(
  sources: readonly Source[],
  known: KnownNames,
  progress: Progress = noProgress,
): FoundTable[] {
  const ranges = sources.map(rangesIn)
  const read = sources.map(() => new Map<number, FoundTable>())
  const given = new Set(sources.map(({ expected }) => expected))
  const laid: (FoundTable[] | undefined)[] = []

  function finished(found: FoundTable): FoundTable {
    const { kind, table, sheet, range, choices } = found
    if ((kind === 'traits' || kind === 'rules') && given.has(kind) && sources[found.source]!.expected !== kind)
      return { ...found, kind: 'skip' }
    if (!table || kind === 'skip') return found
    if (found.doubtful) return { ...found, reading: askKind(table) }
    if (kind === 'rules') {
      const outcome = attempt(() => ({ rules: readRules(rulesTableIn(sheet, range), choices) }))
      if ('rules' in outcome) known.keepAsFields(outcome.rules.records.flatMap(({ text }) => subjectIn(text) ?? []))
      return { ...found, ...outcome }
    }
    if (kind === 'scores')
      return {
        ...found,
        ...attempt(() => ({
          scores: readScoreTable(sheet, { ...range, bottom: Math.min(range.bottom, sheet.rows.length - 1) }, choices),
        })),
      }
    const outcome = attempt(() => ({
      reading: readTable(table, kind, choices, known, (done) => progress('progress.reading', done)),
    }))
    if ('reading' in outcome) {
      known.learn(outcome.reading.records)
      if (!choices.range) outcome.reading.findings.skipped.unshift(...looseText(found, ranges[found.source]!))
    }
    return { ...found, ...outcome }
  }

  for (const stage of ['rules', 'traits', 'positions', undefined] as const) {
    const due = sources.flatMap((source, number) =>
      (laid[number] ??= layOut(source, number, ranges[number]!, known)).filter(
        ({ kind, index, doubtful }) => (!stage || (kind === stage && !doubtful)) && !read[number]!.has(index),
      ),
    )
    for (const found of due) read[found.source]!.set(found.index, finished(found))
    if (due.length > 0)
      for (const number of sources.keys()) if (read[number]!.size < ranges[number]!.length) laid[number] = undefined
  }
  // A roster has no traits of its own, which is fine once a later table has rated its people.
  for (const tables of read)
    for (const [index, found] of tables)
      if (found.kind === 'candidates' && found.reading?.findings.questions[0]?.ask === 'traits')
        tables.set(index, finished(found))
  return read.flatMap((tables) => [...tables.values()].sort((a, b) => a.index - b.index))
}
