import { checkLimit } from '../../domain/limits'
import { noProgress, type Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import type { Sheet } from './cells'
import { splitText } from '../csv/read'
import { decodeText } from '../csv/encoding'
import { isWebArchive, readWebArchive } from '../html/archive'
import { declaredEncoding, isWebPage, readWebPage } from '../html/read'
import { mainPartOf } from '../xlsx/links'
import { readXlsx } from '../xlsx/read'
import { openZip, type Zip } from '../xlsx/zip'

export interface InputFile {
  readonly name: string
  readonly bytes: Uint8Array
}

export interface SheetOptions {
  /** For a text file whose code page was guessed wrongly. */
  readonly encoding?: string
  readonly progress?: Progress
}

/** Pasted or already decoded CSV or TSV. */
export function sheetOfText(file: string, text: string, progress: Progress = noProgress): Sheet {
  const { rows, separator, widths } = splitText(text, file, (done) => progress('progress.reading', done))
  return { file, name: '', rows, widths, merges: [], text: { separator, encoding: 'utf-8', guessed: false } }
}

/** Whatever a parser trips over in a workbook is the file's fault, not a bug. */
async function fromWorkbook(read: () => Promise<Sheet[]>): Promise<Sheet[]> {
  try {
    return await read()
  } catch (error) {
    if (error instanceof Refusal && error.fault.code !== 'import.badRange') throw error
    throw new Refusal(/password|encrypt/i.test(String(error)) ? 'import.encrypted' : 'import.damaged')
  }
}

// Loaded on demand, since SheetJS is slow to start.
const otherFormat = async (source: Buffer | string, file: string, zip?: Zip): Promise<Sheet[]> =>
  (await import('../xlsx/other-formats')).readOtherFormat(source, file, zip)

async function sheetsIn(bytes: Buffer, file: string, options: SheetOptions): Promise<Sheet[]> {
  const { progress = noProgress } = options
  checkLimit('fileMegabytes', bytes.length / 2 ** 20)
  const signature = bytes.toString('hex', 0, 4)
  if (signature === 'd0cf11e0') return fromWorkbook(() => otherFormat(bytes, file))
  if (signature === '504b0304') {
    return fromWorkbook(async () => {
      const zip = openZip(bytes)
      const main = await mainPartOf(zip)
      if (main && !main.endsWith('.bin')) return readXlsx(zip, main, file, (done) => progress('progress.reading', done))
      if (main || zip.has('content.xml')) return otherFormat(bytes, file, zip)
      throw new Refusal('import.notATable')
    })
  }
  if (isWebArchive(bytes)) return readWebArchive(bytes, file, options.encoding)
  const decoded = decodeText(bytes, file, options.encoding ?? declaredEncoding(bytes))
  const { text, encoding, guessed } = decoded
  if (/^\s*</.test(text) && /<(\w+:)?Workbook[\s>]|<office:document[\s>]/.test(text.slice(0, 4096)))
    return fromWorkbook(() => otherFormat(text, file))
  if (isWebPage(text)) return readWebPage([decoded], file)
  const sheet = sheetOfText(file, text, progress)
  return [{ ...sheet, text: { ...sheet.text!, encoding, guessed } }]
}

/** The sheets of a file that hold anything; there is at least one. Its content tells the format, not its name. */
export async function readSheets({ name: file, bytes }: InputFile, options: SheetOptions = {}): Promise<Sheet[]> {
  try {
    const sheets = await sheetsIn(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), file, options)
    const filled = sheets.filter(({ rows }) => rows.some((row) => row.length > 0))
    if (filled.length === 0) throw new Refusal('import.empty')
    return filled
  } catch (error) {
    if (!(error instanceof Refusal) || error.fault.place || error.fault.code === 'error.cancelled') throw error
    throw new Refusal(error.fault.code, error.fault.params, { place: { file } })
  }
}
