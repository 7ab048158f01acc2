import { expect, test } from 'vitest'
import { xlsxOf, zipOf } from '../support/zips'
import { file, importer } from './support'

const lines = (header, count, line) => [header, ...Array.from({ length: count }, (_, at) => line(at))].join('\n')
const people = (count) => file(lines('Name,Excel', count, (at) => `P${at},3`))
const positions = (count) => file(lines('Position,Qualities', count, (at) => `J${at},Excel`))
const repeated =
  '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" office:value-type="float">'

test.each([
  ['limit.candidates', () => ({ candidates: people(200_001) })],
  ['limit.positions', () => ({ positions: positions(5001) })],
  ['limit.pairs', () => ({ candidates: people(10_001), positions: positions(5000) })],
  ['limit.qualities', () => ({ positions: file(lines('Position,Quality', 201, (at) => `Clerk,Q${at}`)) })],
  ['limit.nameLength', () => ({ candidates: file(`Name,Excel\n${'a'.repeat(301)},3`) })],
  ['limit.fileMegabytes', () => ({ candidates: { name: 'big.csv', bytes: new Uint8Array(200 * 2 ** 20 + 1) } })],
  ['limit.unpackedMegabytes', () => ({ candidates: file(xlsxOf('<worksheet/>', 2 ** 30 + 1)) })],
  ['import.damaged', () => ({ candidates: file(xlsxOf(`<worksheet>${' '.repeat(5_000_000)}</worksheet>`, 100)) })],
  [
    'import.tooManyCells',
    () => ({ candidates: file(xlsxOf('<worksheet><row r="999999999"><c><v>1</v></c></row></worksheet>')) }),
  ],
  ['import.saveAsXlsx', () => ({ candidates: file(zipOf({ 'content.xml': repeated })) })],
])('a file past a limit is refused with %s, and nothing is stored', async (code, files) => {
  const app = await importer()
  expect((await app.refusal('import.files', files())).code).toBe(code)
  expect(app.all('trait')).toEqual([])
})
