import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, extname, join } from 'node:path'
import { app, dialog, type FileFilter } from 'electron'
import { z } from 'zod'
import { EXTENSION, PROTECTED_EXTENSION } from '../../app/core/home'
import { Refusal } from '../../domain/refusal'
import { writeBytes } from '../../storage/file/safe-write'
import { isSameFile } from '../../storage/file/same-file'
import type { DesktopCommands } from '../bridge'
import { copyName, passwordIn, saveCopy } from '../worker/save-copy'
import { wordsOf, type Desktop } from './desktop'
import { recall, remember } from './memory'

const fileSchema = z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) })

function lastFolder(): string {
  const { folder } = recall()
  try {
    return folder && existsSync(folder) ? folder : app.getPath('documents')
  } catch {
    // On Windows, Documents may be on a network share that is offline.
    return homedir()
  }
}

function filtersFor(desktop: Desktop, extension: string): FileFilter[] {
  if (!extension) return []
  const [words, type] = [wordsOf(desktop), extension.slice(1)]
  const name =
    extension === EXTENSION
      ? words.t('desktop.workspaceType')
      : words.t('desktop.fileType', { type: type.toUpperCase() })
  return [{ name, extensions: [type] }]
}

async function chooseWorkspace(desktop: Desktop): Promise<boolean> {
  const { canceled, filePaths } = await dialog.showOpenDialog(desktop.window, {
    defaultPath: lastFolder(),
    filters: [
      {
        name: wordsOf(desktop).t('desktop.workspaceType'),
        extensions: [EXTENSION.slice(1), PROTECTED_EXTENSION.slice(1)],
      },
    ],
    properties: ['openFile'],
  })
  const [path] = filePaths
  if (canceled || !path) return false
  remember({ folder: dirname(path) })
  const reply = await desktop.engine.call('host.open', { path })
  if (!reply.ok) throw new Refusal(reply.error.code, reply.error.params)
  return true
}

async function saveAs(desktop: Desktop, name: string, write: (path: string) => void | Promise<void>): Promise<boolean> {
  const { canceled, filePath: path } = await dialog.showSaveDialog(desktop.window, {
    // `basename` stops the page from choosing the folder.
    defaultPath: join(lastFolder(), basename(name)),
    filters: filtersFor(desktop, extname(name)),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !path) return false
  const open = desktop.status.workspace?.path
  if (open && isSameFile(path, open)) throw new Refusal('desktop.isOpen', { path })
  await write(path)
  remember({ folder: dirname(path) })
  return true
}

function saveFile(desktop: Desktop, input: unknown): Promise<boolean> {
  const { name, bytes } = fileSchema.parse(input)
  return saveAs(desktop, name, (path) => writeBytes(path, bytes))
}

async function saveWorkspaceCopy(desktop: Desktop, input: unknown): Promise<boolean> {
  const password = passwordIn(input)
  return saveAs(desktop, await copyName(desktop.engine, password), (path) => saveCopy(desktop.engine, path, password))
}

export const dialogCommands: {
  readonly [Name in keyof DesktopCommands]: (
    desktop: Desktop,
    input: unknown,
  ) => Promise<DesktopCommands[Name]['result']>
} = { 'desktop.openWorkspace': chooseWorkspace, 'desktop.saveFile': saveFile, 'desktop.saveCopy': saveWorkspaceCopy }
