import { checkLimit, LIMITS } from '../../../domain/limits'
import { FULL_FIT, MAX_LEVEL } from '../../../domain/model'
import { nameKey } from '../../../domain/names/names'
import { Refusal, type Place } from '../../../domain/refusal'
import { isPercent } from '../../grid/numbers'
import type { ColumnRole } from '../choices'
import { onDuplicate } from './duplicates'
import { excerpt, someOf } from '../findings'
import { traitNameIn } from '../detect/trait-headers'
import { unquoted } from './lists'
import { markOf } from './marks'
import { Ratings, type OpenRating } from './ratings'
import { noteLookalikes, positionSpellings } from './position-names'
import type { Reading } from './reading'
import type { PositionRecord, QualityRecord } from './records'
import { isPenalty } from './traits'
import { weightReader } from './weights'

/** A quality whose level is known only once the whole table has been read. */
type OpenQuality = Omit<QualityRecord, 'level'> & { readonly rating?: OpenRating; readonly inGrid?: boolean }

/** What a position says once, in any of its rows. Null is an empty cell. */
type Settings = {
  [Field in Exclude<keyof PositionRecord, 'place' | 'name' | 'qualities'>]?: PositionRecord[Field] | null
}

interface OpenPosition {
  readonly place: Place
  readonly name: string
  readonly settings: Settings
  readonly qualities: OpenQuality[]
  readonly weights: Map<string, number>
}

const COLUMNS: Record<keyof Settings, ColumnRole> = {
  seats: 'seats',
  department: 'department',
  minimumFit: 'minimum-fit',
  mustFill: 'must-fill',
  penalties: 'penalties',
  ruleOuts: 'rule-outs',
}
const EMPTY: Settings = { department: '', minimumFit: 0, mustFill: false, penalties: [], ruleOuts: [] }

function minimumFitIn(reading: Reading): number | null | undefined {
  const value = reading.number('minimum-fit', 'import.minimumFit', (fit) => fit >= 0 && fit <= 100)
  if (!value) return value
  const signed = isPercent(reading.cell('minimum-fit')!)
  if (signed && value > 1) reading.refuse('minimum-fit', 'import.minimumFit')
  const inPercent = !signed && (value > 1 || reading.columns('minimum-fit')[0]!.header.includes('%'))
  return Math.round((inPercent ? value / 100 : value) * FULL_FIT)
}

function settingsIn(reading: Reading): Settings {
  const listed = <T>(meaning: ColumnRole, read: (item: string) => T): T[] | null | undefined => {
    const cell = reading.cell(meaning)
    return cell === undefined ? undefined : cell === '' ? null : reading.items(cell).map(read)
  }
  const department = reading.text('department')
  return {
    seats: reading.number(
      'seats',
      'import.seats',
      (seats) => Number.isInteger(seats) && seats > 0 && seats <= LIMITS.seats,
    ),
    // A dash says outright that there is none, where an empty cell would continue the position above.
    department: department === '' ? null : department?.replace(/^[-–—]$/, ''),
    minimumFit: minimumFitIn(reading),
    mustFill: reading.flag('must-fill'),
    ruleOuts: listed('rule-outs', unquoted),
    penalties: listed('penalties', (item) => {
      const colon = item.lastIndexOf(':')
      const penalty = colon > 0 ? reading.numberIn(item.slice(colon + 1).trim()) : undefined
      if (penalty === undefined || !isPenalty(penalty)) reading.refuse('penalties', 'import.penalties')
      return [unquoted(item.slice(0, colon).trim()), penalty] as const
    }),
  }
}

/** Whether a grid's numbers are weights. Ticks are neither, and whole numbers up to 5 could be either. */
function gridHoldsWeights(reading: Reading): boolean {
  const { choices, findings, table } = reading
  const marks = reading.columns('grid').flatMap(({ sample }) => sample.map(markOf))
  const values = marks.flatMap((mark) => (mark.is === 'number' ? mark.value : []))
  if (values.every((value) => value === 0 || value === 1) && !choices.numbers) return false
  const likely = values.some((value) => value > 10) || values.every((value) => value <= 1)
  findings.settled.numbers = choices.numbers ?? (likely ? 'weights' : undefined)
  if (!findings.settled.numbers)
    findings.questions.push({ ask: 'numbers', code: 'import.ask.numbers', place: table.place() })
  else if (!choices.numbers) findings.note(table.place(), 'import.note.weights')
  return findings.settled.numbers !== 'levels'
}

function qualitiesReader(reading: Reading, ratings: Ratings): () => OpenQuality[] {
  const [grid, level] = [reading.columns('grid'), reading.columns('level')[0]]
  const weighed = gridHoldsWeights(reading)
  const weightIn = weightReader(reading)
  const traitNames = new Map(grid.map((column) => [column, traitNameIn(column.header, reading.known.isTrait)]))
  return () => {
    const place = reading.place()
    const qualities: OpenQuality[] = []
    const name = reading.text('quality')
    const weight = weightIn()
    if (name) {
      const mustHave = reading.flag('must-have')
      const rating =
        level && ratings.inRow(name, level, reading.cell('level') === '' ? undefined : reading.cell('level'))
      qualities.push({ place, name, weight, rating, mustHave: mustHave === null ? false : mustHave })
    } else if (name === '' && (weight || reading.cell('level'))) reading.refuse('quality', 'import.noTrait')
    for (const meaning of ['list', 'must-have-list'] as const) {
      const mustHave = reading.has('must-have-list') ? meaning === 'must-have-list' : undefined
      for (const rating of reading.columns(meaning).flatMap((column) => ratings.inList(column)))
        qualities.push({ place, name: rating.name, mustHave, rating: rating.cell === undefined ? undefined : rating })
    }
    const ranked = reading.columns('ranked').flatMap((column) => ratings.inList(column))
    // The weights that putting them in this order on screen would give.
    for (const [at, rating] of ranked.entries()) {
      const weight = 2 * (ranked.length - at) - 1
      qualities.push({ place, name: rating.name, weight, rating: rating.cell === undefined ? undefined : rating })
    }
    for (const column of grid) {
      const [cell, name] = [reading.cells[column.at] ?? '', traitNames.get(column)!]
      if (/^[-–—]?$/.test(String(cell))) continue
      const weight = weighed ? reading.numberIn(cell) : undefined
      if (weighed && (weight === undefined || weight < 0))
        throw new Refusal(
          'import.weight',
          { value: excerpt(cell) },
          { place: reading.table.place(reading.row, column.at) },
        )
      if (weight !== 0)
        qualities.push(
          weighed ? { place, name, weight } : { place, name, rating: ratings.inGrid(column), inGrid: true },
        )
    }
    return qualities
  }
}

function join(reading: Reading, position: OpenPosition, settings: Settings, qualities: readonly OpenQuality[]): void {
  const fields = (Object.keys(COLUMNS) as (keyof Settings)[]).filter((field) => (settings[field] ?? null) !== null)
  for (const field of fields) {
    const earlier = position.settings[field] ?? settings[field]
    if (JSON.stringify(earlier) !== JSON.stringify(settings[field]))
      reading.refuse(COLUMNS[field], 'import.disagrees', position.name)
  }
  for (const { name, weight } of qualities)
    if (weight && (position.weights.get(nameKey(name)) ?? weight) !== weight)
      throw new Refusal('import.disagrees', { name }, { place: reading.place('weight') })
  Object.assign(position.settings, Object.fromEntries(fields.map((field) => [field, settings[field]])))
  for (const quality of qualities) {
    position.qualities.push(quality)
    if (quality.weight) position.weights.set(nameKey(quality.name), quality.weight)
  }
  // A loose check, to stop early on a huge table. The exact one comes later, when repeated qualities have been merged.
  checkLimit('qualities', position.qualities.length / 5)
}

function closed(reading: Reading, { place, name, settings, qualities }: OpenPosition): PositionRecord {
  const { findings } = reading
  const asked = qualities.flatMap(({ rating, inGrid, ...quality }): QualityRecord | [] => {
    if (inGrid && !rating!.level) return []
    if (rating?.level === 0 && findings.questions.length < 20) {
      const fault = { code: 'error.requiredLevel', place: { ...rating.place, ...quality.place } } as const
      if (reading.choices.skipBadRows) findings.skipped.push(fault)
      else findings.questions.push({ ...fault, ask: 'badRow' })
    }
    return rating?.level === 0 ? [] : { ...quality, level: rating && (rating.level ?? MAX_LEVEL) }
  })
  const unweighed = asked.filter(({ weight }) => weight === null)
  if (unweighed.length > 0 && unweighed.length < asked.length)
    findings.note(unweighed[0]!.place, 'import.note.noWeight', {
      name,
      names: someOf(unweighed.map(({ name }) => name)),
    })
  const hasQualities = reading.columns('quality', 'list', 'must-have-list', 'ranked', 'grid').length > 0
  if (hasQualities && asked.length === 0 && findings.questions.length === 0)
    findings.note(place, 'import.noQualities', { name })
  const given = Object.entries(settings).map(([field, value]) => [
    field,
    value === null ? EMPTY[field as keyof Settings] : value,
  ])
  return { place, name, ...Object.fromEntries(given), qualities: hasQualities ? asked : undefined }
}

/** The earlier position that a row goes on with. A row in another department starts a new one of the same name. */
function continued(
  reading: Reading,
  namesakes: readonly OpenPosition[],
  { department }: Settings,
  above: OpenPosition | undefined,
): OpenPosition | undefined {
  if (typeof department === 'string') {
    const same = namesakes.find(
      ({ settings }) => typeof settings.department === 'string' && nameKey(settings.department) === nameKey(department),
    )
    return same ?? namesakes.find(({ settings }) => settings.department === null)
  }
  if (namesakes.length < 2) return namesakes[0]
  return reading.has('quality') && namesakes.includes(above!)
    ? above
    : reading.refuse('department', 'import.whichDepartment', namesakes[0]!.name)
}

export function readPositions(reading: Reading): PositionRecord[] {
  const ratings = new Ratings(reading)
  const qualitiesIn = qualitiesReader(reading, ratings)
  const rowPerQuality = reading.has('quality')
  const positions: OpenPosition[] = []
  const byName = new Map<string, OpenPosition[]>()
  const spellingOf = positionSpellings(reading)
  let previous = ''
  let above: OpenPosition | undefined

  reading.eachRow(['position'], () => {
    const written =
      reading.text('position') || (rowPerQuality && previous) || reading.refuse('position', 'import.noName')
    const name = spellingOf(written)
    previous = name
    const [settings, qualities] = [settingsIn(reading), qualitiesIn()]
    const namesakes = byName.get(nameKey(name)) ?? []
    const earlier = continued(reading, namesakes, settings, above)
    if (earlier?.settings.department && settings.department) settings.department = earlier.settings.department
    const action =
      earlier &&
      (rowPerQuality
        ? 'merge'
        : onDuplicate(reading, 'import.ask.samePosition', ['merge', 'last'], name, earlier.place))
    const fresh = { place: reading.place(), name, settings, qualities: [], weights: new Map() }
    const position = earlier && action === 'merge' ? earlier : fresh
    join(reading, position, settings, qualities)
    above = position
    if (position === earlier) return
    byName.set(nameKey(name), [...namesakes.filter((one) => one !== earlier), position])
    if (earlier) positions[positions.indexOf(earlier)] = position
    else checkLimit('positions', positions.push(position))
  })
  ratings.settle()
  noteLookalikes(
    reading,
    [...byName.values()].map(([first]) => first!),
  )
  return positions.map((position) => closed(reading, position))
}
