import { expect, test } from 'vitest'
import { newTrait } from '@main/domain/model'
import { sheetOfText } from '@main/spreadsheets/grid/sheets'
import { JUNK_RULES, junkTest } from '@main/spreadsheets/import/detect/junk-rows'
import { KnownNames } from '@main/spreadsheets/import/detect/known-names'
import { ORIENTATION_RULES, orientationRule } from '@main/spreadsheets/import/detect/orientation'
import { tableIn } from '@main/spreadsheets/import/detect/table-layout'

const known = new KnownNames({
  traits: [newTrait('Welding', 'positive')],
  positions: [{ name: 'Fitter', department: '' }],
  candidates: [],
})

test.each(ORIENTATION_RULES)('orientation: $name', ({ name, example }) => {
  expect(orientationRule(sheetOfText('', example).rows, known)?.name).toBe(name)
})

test.each(JUNK_RULES)('left out: $name', ({ name, example }) => {
  const sheet = sheetOfText('', example)
  // Text has no merged cells, so two equal cells side by side stand for them.
  const merges = sheet.rows.flatMap(([a, b], top) => (a && a === b ? { top, bottom: top, left: 0, right: 1 } : []))
  const table = tableIn(
    { ...sheet, merges },
    { top: 0, left: 0, bottom: sheet.rows.length - 1, right: 2 },
    known,
    'rows',
  )
  const columns = (kind) => table.columns.filter(({ concept }) => concept === kind)
  const ruleFor = junkTest(table, {
    names: columns('name'),
    traits: columns('trait'),
    rater: columns('rater')[0],
    isKnown: known.isTrait,
  })
  const rows = [...table.rows.keys()].filter((row) => row >= table.start && table.rows[row].length > 0)
  expect(rows.map((row) => ruleFor(row)?.name)).toContain(name)
  expect(rows.filter((row) => !ruleFor(row)).map((row) => table.rows[row][columns('name')[0].at])).toEqual(
    example.match(/Ann|Bob/g),
  )
})
