import {
  chmodSync,
  closeSync,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { Command } from 'commander'
import type { ExportedFile } from '../../app/core/command'
import { Refusal } from '../../domain/refusal'
import { codeOf } from '../../storage/file/file-faults'
import { isWorkspaceFile } from '../../storage/file/files'
import type { FileOptions } from './file-flags'
import { warn } from './terminal'

const FLAGS = ['xlsx', 'csv', 'pdf'] as const

export interface Output extends Pick<ExportedFile, 'bytes' | 'warnings'> {
  readonly path: string
}

function writing<T>(path: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw new Refusal('file.unwritable', { path, cause: codeOf(error) })
  }
}

/** A key that is the same for every path to one file, whatever the links or letter case. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true })
    return ino === 0n ? resolve(path) : `${dev} ${ino}`
  } catch {
    return dirname(path) === path ? path : join(identityOf(dirname(path)), basename(path))
  }
}

/** Refuses, before any work, an output that would replace an input, a workspace or another output. */
export function checkOutputs(command: Command): void {
  const options = command.opts<FileOptions & Partial<Record<(typeof FLAGS)[number], string>>>()
  const inputs = new Set([...command.args, ...(options.files ?? []).map(({ path }) => path)].map(identityOf))
  const outputs = new Set<string>()
  for (const name of FLAGS) {
    const [path, flag] = [options[name], `--${name}`]
    if (path === undefined) continue
    if (path === '') throw new Refusal('cli.output.unnamed', { flag })
    const identity = identityOf(path)
    if (isWorkspaceFile(path)) throw new Refusal('cli.output.isWorkspace', { flag, path })
    if (inputs.has(identity)) throw new Refusal('cli.output.isInput', { flag, path })
    if (outputs.has(identity)) throw new Refusal('cli.output.twice', { flag, path })
    outputs.add(identity)
  }
}

/** Writes a temporary file next to the target, and returns a function that renames it into place. */
function stage({ path, bytes }: Output, staged: string[]): () => void {
  const old = statSync(path, { throwIfNoEntry: false })
  // A pipe or a device cannot be replaced by a rename, so it is written directly.
  if (old && !old.isDirectory() && (!old.isFile() || path.startsWith('/dev/'))) return () => writeFileSync(path, bytes)
  // Fail now if the target is read-only, locked or a folder. A rename would ignore the first and fail late on the rest.
  if (old) closeSync(openSync(path, 'r+'))
  const target = old ? realpathSync(path) : path
  const temporary = join(dirname(target), `.rolecast-${process.pid}-${staged.length}.tmp`)
  staged.push(temporary)
  writeFileSync(temporary, bytes, { flush: true, mode: old?.mode })
  if (old) chmodSync(temporary, old.mode)
  return () => renameSync(temporary, target)
}

/** No file is replaced until all of them have been written whole. */
export function writeOutputs(outputs: readonly Output[]): void {
  const staged: string[] = []
  try {
    const finishes = outputs.map((output) => writing(output.path, () => stage(output, staged)))
    finishes.forEach((finish, at) => writing(outputs[at]!.path, finish))
  } finally {
    for (const path of staged.filter(existsSync)) rmSync(path)
  }
  outputs.flatMap(({ warnings }) => warnings).forEach(warn)
}
