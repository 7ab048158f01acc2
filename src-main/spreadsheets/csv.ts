import { CsvError, parse, type Info } from 'csv-parse/sync'
import { checkLimit } from '../domain/limits'
import { nameKey, tidyName } from '../domain/names'
import { at, Refusal, type Place } from '../domain/refusal'

export interface InputFile {
  readonly name: string
  readonly bytes: Uint8Array
}

export interface Row {
  readonly place: Place
  readonly cells: readonly string[]
  /** The cell under a header, or undefined when the file has no such column. */
  get(header: string): string | undefined
}

export interface Sheet {
  readonly headers: readonly string[]
  readonly rows: readonly Row[]
  has(header: string): boolean
  require(header: string): void
}

export function readCsv({ name: file, bytes }: InputFile): Sheet {
  at({ file }, () => checkLimit('fileMegabytes', bytes.length / 2 ** 20))
  let records: { record: string[]; info: Info }[]
  try {
    records = parse(bytes, { bom: true, info: true, skip_empty_lines: true }) as unknown as typeof records
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    const code = error.code === 'CSV_RECORD_INCONSISTENT_FIELDS_LENGTH' ? 'import.ragged' : 'import.quotes'
    throw new Refusal(code, {}, { place: { file, row: Number(error.lines) } })
  }
  const headers = records[0]?.record.map(tidyName) ?? []
  const columns = new Map(headers.map((header, column) => [nameKey(header), column]))
  const has = (header: string): boolean => columns.has(header.toLowerCase())
  return {
    headers,
    has,
    require(header) {
      if (!has(header)) throw new Refusal('import.noColumn', { header }, { place: { file, row: 1 } })
    },
    rows: records.slice(1).map(({ record, info }) => {
      const cells = record.map(tidyName)
      return {
        place: { file, row: info.lines },
        cells,
        get: (header) => cells[columns.get(header.toLowerCase()) ?? -1],
      }
    }),
  }
}
