import { expect, test } from 'vitest'
import { newTrait } from '@main/domain/model'
import { sheetOfText } from '@main/spreadsheets/grid/sheets'
import { COLUMN_RULES, meaningsOf } from '@main/spreadsheets/import/detect/columns'
import { KnownNames } from '@main/spreadsheets/import/detect/known-names'
import { holdsLevels, LOOK_RULES, lookOf } from '@main/spreadsheets/import/detect/looks'
import { factsAmong, STRAY_RULES, straysAmong } from '@main/spreadsheets/import/detect/strays'
import { KIND_RULES, kindOf } from '@main/spreadsheets/import/detect/table-kinds'
import { tableIn } from '@main/spreadsheets/import/detect/table-layout'

const known = new KnownNames({
  traits: [newTrait('Welding', 'positive')],
  positions: ['Fitter', 'Porter'].map((name) => ({ name, department: '' })),
  fields: [{ name: 'Shoe size' }],
  candidates: [{ name: 'Ann Lee', levels: {} }],
}).keepAsFields(['First aid'])
const tableOf = (text) => tableIn(sheetOfText('', text), { top: 0, left: 0, bottom: 9, right: 9 }, known, 'rows')

test.each(LOOK_RULES)('cells look like $look', ({ look, example }) => {
  expect(lookOf({ sample: example })).toBe(look)
})

test.each(KIND_RULES)('what a table holds: $name', ({ name, example }) => {
  expect(kindOf(tableOf(example), known).rule).toBe(name)
})

test.each(COLUMN_RULES)('what a column is: $name', ({ name, example, kinds }) => {
  expect(meaningsOf(tableOf(example), kinds[0], known, {}).decidedBy).toContain(name)
})

test.each(STRAY_RULES)('a column is asked about if $name', ({ name, example }) => {
  const { true: rated, false: others = [] } = Object.groupBy(tableOf(example).columns.slice(1), holdsLevels)
  const [[column, rule]] = straysAmong(rated, factsAmong(others))
  expect([column.header, rule.name]).toEqual([expect.stringMatching(/^(Odd|Experience)/), name])
})
