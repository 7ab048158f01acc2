import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { tamper } from '../storage/support'
import { tempFolder } from '../support/files'
import { storedFile } from './sample'

/** A copy of the sample of format 1, changed by SQL into what that release could also have written. */
export function format1With(sql = '') {
  const path = join(tempFolder(), 'shop.rolecast')
  copyFileSync(storedFile(1), path)
  tamper(path, sql)
  return path
}
