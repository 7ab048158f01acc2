import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { file, importer } from './support'

const roster = (row) => `Name,Title,Hire date,Share photo,City,Care,Pace\n${row},Fitter,2019-04-01,yes,York,o,8`
const ANSWERS = { columns: { D: 'ignore' }, marks: [['o', 2]], scale: 10, rows: { 9: 'skip' }, duplicates: 'last' }

test('answers are kept for the next file with the same header, without its people, until they are reset', async () => {
  const app = await importer()
  const send = async (name, text, tables = {}, remember = true) =>
    app.run(name, { files: [{ id: await app.run('import.add', file(text)), tables }], remember })
  const asks = async (...args) => (await send('import.preview', ...args)).changes === null

  await send('import.apply', roster('Ina Volk'), { 0: ANSWERS })
  expect((await send('import.preview', roster('Omar'))).tables[0].recalled).toEqual({
    columns: { D: 'ignore' },
    marks: [['o', 2]],
    scale: 10,
  })
  await send('import.apply', roster('Omar'))
  expect(app.people().Omar).toEqual({ Care: 2, Pace: 4 })
  expect(readFileSync(join(app.home, 'import-answers.json'), 'utf8')).not.toMatch(/Ina|Omar|Fitter/)

  expect(await asks(roster('Lu').replace('photo', 'desk'))).toBe(true)
  expect(await asks(roster('Lu'), { 0: {} })).toBe(true)
  expect(await asks(roster('Lu'), {}, false)).toBe(true)
})
