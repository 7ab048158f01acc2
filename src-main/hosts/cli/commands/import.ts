import { existsSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import type { Command } from 'commander'
import { backUpBeforeImport } from '../../../app/backing-up'
import { EXTENSION, homeFolder } from '../../../app/home'
import { openWithBackups } from '../../../app/opening'
import { Refusal } from '../../../domain/refusal'
import { Workspace } from '../../../storage/workspace'
import { importFiles, namesFiles, withFileOptions, type FileOptions } from '../input-files'
import { print, words } from '../terminal'

export function register(program: Command): void {
  withFileOptions(program.command('import <workspace>').description(words.t('cli.import'))).action(
    async (path: string, options: FileOptions) => {
      if (!namesFiles(options)) throw new Refusal('cli.nothingToImport')
      const existed = existsSync(path)
      const workspace = existed
        ? openWithBackups(homeFolder(), path)
        : Workspace.create(path, basename(path, EXTENSION))
      try {
        backUpBeforeImport(homeFolder(), workspace)
        print(words.t('cli.imported', await importFiles(workspace, options)))
        workspace.close()
      } catch (error) {
        workspace.close()
        if (!existed) rmSync(path)
        throw error
      }
    },
  )
}
