import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import type { Sheet } from '../../spreadsheets/grid/cells'
import { readSheets, type InputFile } from '../../spreadsheets/grid/sheets'

interface Staged {
  readonly file: InputFile
  readonly encoding?: string
  readonly sheets: readonly Sheet[]
}

/** The files of the import screen. They are sent and parsed once, however many previews follow. */
export class Staging {
  private readonly files = new Map<number, Staged>()
  private lastId = 0

  async add(file: InputFile, progress: Progress): Promise<number> {
    const sheets = await readSheets(file, { progress })
    this.files.set(++this.lastId, { file, sheets })
    return this.lastId
  }

  keepOnly(ids: readonly number[]): void {
    for (const id of this.files.keys()) if (!ids.includes(id)) this.files.delete(id)
  }

  async sheetsOf(id: number, encoding: string | undefined, progress: Progress): Promise<readonly Sheet[]> {
    const staged = this.files.get(id)
    if (!staged) throw new Refusal('import.gone')
    if (staged.encoding === encoding) return staged.sheets
    const sheets = await readSheets(staged.file, { encoding, progress })
    this.files.set(id, { ...staged, encoding, sheets })
    return sheets
  }
}
