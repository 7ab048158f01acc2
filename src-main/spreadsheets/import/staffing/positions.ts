import { checkLimit, LIMITS } from '../../../domain/limits'
import { FULL_FIT, MAX_LEVEL } from '../../../domain/model'
import { nameKey } from '../../../domain/names/names'
import { Refusal, type Place } from '../../../domain/refusal'
import { isPercent } from '../../grid/numbers'
import type { ColumnRole } from '../choices'
import { onDuplicate } from './duplicates'
import { someOf } from '../findings'
import { unquoted } from './lists'
import { Ratings } from './ratings'
import { noteLookalikes, positionSpellings } from './position-names'
import type { Reading } from './reading'
import type { PositionRecord, QualityRecord } from './records'
import { isPenalty } from './traits'
import { qualitiesReader, type OpenQuality } from './qualities'
import { weightOfRank } from './weights'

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
  const ranks = qualities.flatMap(({ rank }) => rank ?? [])
  const asked = qualities.flatMap(({ rating, inGrid, rank, ...quality }): QualityRecord | [] => {
    const weight = rank === undefined ? quality.weight : rank && weightOfRank(rank, ranks)
    if (inGrid && !rating!.level) return []
    if (rating?.level === 0 && findings.questions.length < 20) {
      const fault = { code: 'error.requiredLevel', place: { ...rating.place, ...quality.place } } as const
      if (reading.choices.skipBadRows) findings.skipped.push(fault)
      else findings.questions.push({ ...fault, ask: 'badRow' })
    }
    return rating?.level === 0 ? [] : { ...quality, weight, level: rating && (rating.level ?? MAX_LEVEL) }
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
