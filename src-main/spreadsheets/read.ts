import type { MessageKey } from '@locales'
import { LIMITS } from '../domain/limits'
import { MAX_LEVEL, type TraitKind } from '../domain/model'
import { nameKey } from '../domain/names'
import { at, Refusal } from '../domain/refusal'
import { readCsv, type InputFile, type Row, type Sheet } from './csv'
import type {
  CandidateRecord,
  ImportRecords,
  PositionRecord,
  QualityRecord,
  RatingRecord,
  TraitRecord,
} from './records'

const list = (cell = ''): string[] =>
  cell
    .split(';')
    .map((item) => item.trim())
    .filter(Boolean)
const isTick = (cell: string): boolean => /^(x|✓|yes|да|true)$/i.test(cell)

function number(cell: string | undefined, code: MessageKey, valid: (value: number) => boolean): number | undefined {
  if (!cell) return undefined
  if (!Number.isFinite(Number(cell)) || !valid(Number(cell))) throw new Refusal(code)
  return Number(cell)
}

const level = (cell?: string): number | undefined =>
  number(cell, 'error.level', (value) => value >= 0 && value <= MAX_LEVEL)
const requiredLevel = (cell?: string): number | undefined =>
  number(cell, 'error.requiredLevel', (value) => value > 0 && value <= MAX_LEVEL)

function named(row: Row, header: string): string {
  const name = row.get(header)
  if (!name) throw new Refusal('error.emptyName')
  return name
}

function splitLevel(item: string): [string, string | undefined] {
  const match = /^(.+?)\s*:\s*(-?[\d.]+)$/.exec(item)
  return match ? [match[1]!, match[2]] : [item, undefined]
}

const eachRow = <T>(sheet: Sheet, read: (row: Row) => T): T[] => sheet.rows.map((row) => at(row.place, () => read(row)))

function readTraits(sheet: Sheet): TraitRecord[] {
  sheet.require('Trait')
  sheet.require('Kind')
  return eachRow(sheet, (row) => {
    const kind = row.get('Kind')!.toLowerCase()
    if (kind !== 'positive' && kind !== 'negative') throw new Refusal('import.kind')
    const penalty = number(row.get('Penalty'), 'import.penalty', (value) => value >= 0 && value <= 1)
    return {
      place: row.place,
      name: named(row, 'Trait'),
      kind,
      penalty: sheet.has('Penalty') ? (penalty ?? null) : undefined,
      aliases: sheet.has('Aliases') ? list(row.get('Aliases')) : undefined,
    }
  })
}

function qualitiesIn(row: Row): QualityRecord[] {
  const { place } = row
  const name = row.get('Quality')
  if (name === undefined) {
    return list(row.get('Qualities'))
      .map(splitLevel)
      .map(([name, given]) => ({ place, name, level: requiredLevel(given) }))
  }
  const mustHave = row.get('Must have')
  const weight = number(row.get('Weight'), 'error.weight', (value) => value >= 0)
  return name
    ? [
        {
          place,
          name,
          weight,
          level: requiredLevel(row.get('Level')),
          mustHave: mustHave === undefined ? undefined : isTick(mustHave),
        },
      ]
    : []
}

function readPositions(sheet: Sheet): PositionRecord[] {
  sheet.require('Position')
  if (!sheet.has('Quality')) sheet.require('Qualities')
  const rows = eachRow(sheet, (row): PositionRecord => {
    const name = named(row, 'Position')
    const qualities = qualitiesIn(row)
    if (qualities.length === 0) throw new Refusal('import.noQualities', { name })
    const seats = number(
      row.get('Seats'),
      'error.seats',
      (value) => Number.isInteger(value) && value > 0 && value <= LIMITS.seats,
    )
    return { place: row.place, name, seats, qualities }
  })
  return [...Map.groupBy(rows, ({ name }) => nameKey(name)).values()].map((own) => ({
    ...own[0]!,
    seats: own.find(({ seats }) => seats)?.seats,
    qualities: own.flatMap(({ qualities }) => qualities),
  }))
}

function readCandidates(sheet: Sheet): CandidateRecord[] {
  sheet.require('Name')
  const kinds = (['positive', 'negative'] as const).filter((kind) => sheet.has(`${kind} traits`))
  const listed = (row: Row, kind: TraitKind): RatingRecord[] =>
    list(row.get(`${kind} traits`))
      .map(splitLevel)
      .map(([name, given]) => ({ name, kind, level: level(given) ?? MAX_LEVEL }))
  const gridded = ({ cells }: Row): RatingRecord[] =>
    sheet.headers.flatMap((name, column) =>
      /^(name|id)$/i.test(name)
        ? []
        : { name, level: isTick(cells[column]!) ? MAX_LEVEL : (level(cells[column]) ?? null) },
    )
  return eachRow(sheet, (row) => ({
    place: row.place,
    name: named(row, 'Name'),
    externalId: row.get('ID'),
    replaces: kinds,
    ratings: kinds.length > 0 ? kinds.flatMap((kind) => listed(row, kind)) : gridded(row),
  }))
}

export function readFiles(files: Partial<Record<keyof ImportRecords, InputFile>>): ImportRecords {
  return {
    traits: files.traits ? readTraits(readCsv(files.traits)) : [],
    positions: files.positions ? readPositions(readCsv(files.positions)) : [],
    candidates: files.candidates ? readCandidates(readCsv(files.candidates)) : [],
  }
}
