import type { TDocumentDefinitions } from 'pdfmake/interfaces'
import { Refusal } from '../domain/refusal'

/** The PDF standard ignores the rest of a longer password. */
const MOST_BYTES = 127
/** Emoji, invisible characters and right-to-left scripts, which the standard forbids or treats by rules of their own. */
const UNRELIABLE =
  /[\p{C}\p{So}\p{Default_Ignorable_Code_Point}\u{1680}\u{1806}\u{2028}\u{2029}\u{590}-\u{8ff}\u{10000}-\u{10ffff}]/u

/**
 * The standard rewrites some characters of a password, such as № to No. Some readers do the same and some do not, so
 * the file would open for only some of its recipients.
 */
function portable(typed: string): string {
  const password = typed.normalize('NFC')
  const where = { field: 'password' }
  const character = [...password].find((one) => one.normalize('NFKC') !== one || UNRELIABLE.test(one))
  if (character) throw new Refusal('password.pdf.character', { character }, where)
  if (Buffer.byteLength(password) > MOST_BYTES) throw new Refusal('password.pdf.tooLong', {}, where)
  return password
}

/** What makes pdfmake encrypt with AES-256. Whoever has the password may print and copy. */
export function encryptedWith(password: string): Partial<TDocumentDefinitions> {
  if (password === '') throw new Refusal('password.empty', {}, { field: 'password' })
  return {
    version: '1.7ext3',
    userPassword: portable(password),
    permissions: {
      printing: 'highResolution',
      modifying: true,
      copying: true,
      annotating: true,
      fillingForms: true,
      contentAccessibility: true,
      documentAssembly: true,
    },
  }
}
