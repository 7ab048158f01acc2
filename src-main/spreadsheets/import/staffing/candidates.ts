import { checkLimit } from '../../../domain/limits'
import type { TraitKind } from '../../../domain/model'
import { nameKey, tidyName } from '../../../domain/names/names'
import { anyWord } from '../../words/lists'
import { someOf } from '../findings'
import { readCurrentPositions } from './current-positions'
import { noteDeparted } from './departed'
import { onDuplicate } from './duplicates'
import { readFields } from './fields'
import { splitList, unquoted } from './lists'
import { Posts } from './posts'
import { RaterRows } from './raters'
import { Ratings, type OpenRating } from './ratings'
import type { Reading } from './reading'
import type { CandidateRecord } from './records'
import { joined, levelSettler, ratedOnIn, type OpenPerson } from './same-person'
import { kindNamedIn } from './traits'
import { wishesReader } from './wishes'

export const NAME_PARTS = ['name', 'first-name', 'middle-name', 'last-name'] as const

const NAMED_BLANKS = 10
/** The surname's header in the languages that write the surname first. */
const SURNAME_FIRST = new RegExp(`^${anyWord('clue.surnameFirst')}`, 'iu')

/** Reads the ratings of the current row, in whichever layouts the table mixes. */
function ratingsReader(reading: Reading, ratings: Ratings): () => OpenRating[] {
  const [grid, negativeGrid] = [reading.columns('grid'), reading.columns('negative-grid')]
  const [lists, negativeLists] = [reading.columns('list'), reading.columns('negative-list')]
  const [traits, levels] = [reading.columns('trait'), reading.columns('level')]
  return () => {
    const row: OpenRating[] = grid.map((column) => ratings.inGrid(column))
    for (const column of negativeGrid) row.push(ratings.inGrid(column, 'negative'))
    for (const column of lists) for (const rating of ratings.inList(column, 'positive')) row.push(rating)
    for (const column of negativeLists) for (const rating of ratings.inList(column, 'negative')) row.push(rating)
    traits.forEach((column, pair) => {
      const [name, level] = [tidyName(String(reading.cells[column.at] ?? '')), levels[pair]]
      const cell = level && (reading.cells[level.at] ?? '')
      if (name) row.push(ratings.inRow(name, level ?? column, cell, kindNamedIn(reading.cell('kind'))))
      else if (cell) reading.refuse('trait', 'import.noTrait')
    })
    return row
  }
}

function detailsIn(
  reading: Reading,
  rater: string,
): Pick<OpenPerson, 'notes' | 'available' | 'mustPlace' | 'pinnedTo' | 'ruledOutFor'> {
  const [notes, available, ruledOut] = [
    // A comment that is no rater's is a note on the person.
    (reading.cell('notes') ?? ((!rater && reading.cell('comment')) || undefined))?.toString(),
    reading.flag('available'),
    reading.cell('ruled-out-for'),
  ]
  checkLimit('noteLength', notes?.length ?? 0)
  return {
    notes: notes?.replace(/\r\n?/g, '\n'),
    available,
    mustPlace: reading.flag('must-place'),
    pinnedTo: reading.text('pinned-to'),
    ruledOutFor: ruledOut === undefined ? undefined : splitList(String(ruledOut)).map(unquoted),
  }
}

export function readCandidates(reading: Reading): CandidateRecord[] {
  const ratings = new Ratings(reading)
  const ratingsIn = ratingsReader(reading, ratings)
  const parts = NAME_PARTS.filter((part) => reading.has(part))
  if (SURNAME_FIRST.test(reading.columns('last-name')[0]?.header ?? '')) parts.unshift(parts.pop()!)
  const replaces = (['positive', 'negative'] as TraitKind[]).filter((kind) =>
    reading.has(kind === 'positive' ? 'list' : 'negative-list'),
  )
  const rowPerTrait = reading.columns('trait').length === 1
  const raterRows = new RaterRows(reading)
  const hasManyRows = rowPerTrait || reading.has('rater')
  const isDated = !reading.choices.duplicates && ratedOnIn(reading) !== undefined
  const records: OpenPerson[] = []
  const [byId, byName] = [new Map<string, number>(), new Map<string, number>()]
  let previous: { name: string; externalId: string } | undefined

  reading.eachRow(parts.length > 0 ? parts : ['id'], () => {
    let who = {
      name: parts
        .map((part) => reading.text(part))
        .filter(Boolean)
        .join(' '),
      externalId: reading.text('id') ?? '',
    }
    const sameAsAbove = previous && !who.externalId && (!who.name || who.name === previous.name)
    const continues = Boolean(sameAsAbove && !who.name)
    if (sameAsAbove && (rowPerTrait || (continues && reading.text('rater')))) who = previous!
    if (!who.name && (parts.length > 0 || !who.externalId) && !(hasManyRows && byId.has(nameKey(who.externalId))))
      reading.refuse(parts[0] ?? 'id', 'import.noName')
    checkLimit('nameLength', who.name.length)
    previous = who
    const rated = ratingsIn()
    const record: OpenPerson = {
      place: reading.place(),
      row: reading.row,
      ...who,
      ...detailsIn(reading, raterRows.read(rated, continues)),
      replaces,
      ratings: rated,
    }

    const [name, id] = [nameKey(who.name), who.externalId && nameKey(who.externalId)]
    const namesake = byName.get(name)
    // With no ID on one of them, two rows of one name could be either one person or two.
    const at = (id ? byId.get(id) : undefined) ?? (id && records[namesake ?? -1]?.externalId ? undefined : namesake)
    const earlier = records[at ?? -1]
    const sameId = Boolean(id && earlier?.externalId)
    const action = !earlier
      ? 'separate'
      : (hasManyRows || reading.has('applied-rank') || (sameId && isDated)) && (!name || nameKey(earlier.name) === name)
        ? 'merge'
        : sameId
          ? onDuplicate(reading, 'import.ask.sameId', ['merge', 'last', 'average'], who.externalId, earlier.place)
          : onDuplicate(reading, 'import.twice', ['separate', 'merge', 'last', 'average'], who.name, earlier.place)
    if (action === 'merge' || action === 'average') records[at!] = joined(reading, earlier!, record)
    else if (action === 'last') records[at!] = record
    else if (action === 'separate') {
      if (earlier) records[at!] = { ...earlier, namesake: earlier.namesake ?? 0 }
      if (name) byName.set(name, records.length)
      if (id) byId.set(id, records.length)
      checkLimit('candidates', records.push(earlier ? { ...record, namesake: (earlier.namesake ?? 0) + 1 } : record))
    }
  })
  ratings.settle()
  const settledRatings = levelSettler(reading, ratings.all)
  const posts = new Posts(reading)
  const [fields, current] = [readFields(reading, records), readCurrentPositions(reading, posts, records)]
  const wishesOf = wishesReader(reading, posts)
  const people = records.map((person, at): CandidateRecord => {
    const { row, rows, laterRows, available, mustPlace, ...record } = person
    return {
      ...record,
      available: available === null ? true : available,
      mustPlace: mustPlace === null ? false : mustPlace,
      ...raterRows.split(person, settledRatings),
      wishes: wishesOf(person),
      currentPosition: current?.[at],
      fields: fields.length > 0 ? fields.map(({ field, values }) => [field, values[at]!]) : undefined,
    }
  })
  const blank =
    ratings.all.length === 0 ? [] : records.filter((record) => record.ratings.every(({ level }) => level === null))
  if (reading.findings.questions.length > 0) return people
  noteDeparted(
    reading,
    records.filter(({ available }) => available !== false),
  )
  // A person with no traits may really be a heading. If they are few, name each, so that the user can skip the row.
  if (blank.length > 0 && reading.has('rater')) {
    const names = someOf(blank.map(({ name, externalId }) => name || externalId))
    reading.findings.note(blank[0]!.place, 'import.note.notRated', { names })
  } else if (blank.length > NAMED_BLANKS)
    reading.findings.note(reading.table.place(), 'import.note.noTraitsMany', { count: blank.length })
  else
    for (const { place, name, externalId } of blank)
      reading.findings.note(place, 'import.note.noTraits', { name: name || externalId })
  return people
}
