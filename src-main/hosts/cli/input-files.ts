import type { FileImport } from '../../app/import/from-files'
import { printAccount } from './account'
import { pairIn, type FileOptions } from './file-flags'
import { progress, readInput, warn } from './terminal'

export { withFileOptions, type FileOptions } from './file-flags'

export const namesFiles = ({ files = [] }: FileOptions): boolean => files.length > 0

/** The import that the flags describe. Its warnings go to standard error. */
export const fileImportOf = ({ files = [], merge = [], keepAsFields }: FileOptions): FileImport => ({
  files,
  merges: merge.map((text) => pairIn('--merge', text)),
  keepAsFields,
  read: readInput,
  warn,
  // Commands that only read files stay quiet about a table that was read whole, as traits.
  account: (account) => account.lines.some(({ why, role }) => why || role === 'field') && printAccount(account),
  progress,
})
