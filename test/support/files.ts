import { resolve } from 'node:path'
import { extractText } from 'unpdf'

export { tempFolder } from './temp-folders'

export const ROOT = resolve(import.meta.dirname, '../..')

export async function pdfText(bytes) {
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true })
  return text.replace(/\s+/g, ' ')
}
