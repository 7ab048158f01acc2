import type { Command } from 'commander'
import { protectFile, unprotectFile } from '../../../app/workspace/protected-copies'
import { askNewPassword, askPassword } from '../password'
import { leavingNoScratch } from '../scratch'
import { words } from '../terminal'

export function register(program: Command): void {
  program
    .command('protect <workspace> <copy>')
    .description(words.t('protected.cli.protect'))
    .action((path: string, copy: string) =>
      leavingNoScratch((around) => protectFile(path, copy, askNewPassword, around)),
    )
  program
    .command('unprotect <copy> <workspace>')
    .description(words.t('protected.cli.unprotect'))
    .action((copy: string, path: string) =>
      leavingNoScratch((around) => unprotectFile(copy, path, askPassword, around)),
    )
}
