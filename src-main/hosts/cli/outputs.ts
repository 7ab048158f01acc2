import type { Command } from 'commander'
import type { ExportedFile } from '../../app/core/command'
import { isProtectedCopy } from '../../app/workspace/protected-copies'
import { Refusal } from '../../domain/refusal'
import { isWorkspaceFile } from '../../storage/file/files'
import { writeFiles } from '../../storage/file/safe-write'
import { isSameFile } from '../../storage/file/same-file'
import type { FileOptions } from './file-flags'
import { warn } from './terminal'

const FLAGS = ['xlsx', 'csv', 'pdf', 'zip'] as const

export interface Output extends Pick<ExportedFile, 'bytes' | 'warnings'> {
  readonly path: string
}

/** Refuses, before any work, an output that would replace an input, a workspace or another output. */
export function checkOutputs(command: Command): void {
  const options = command.opts<FileOptions & Partial<Record<(typeof FLAGS)[number] | 'logo', string>>>()
  const inputs = [
    ...command.args,
    ...(options.logo ? [options.logo] : []),
    ...(options.files ?? []).map(({ path }) => path),
  ]
  const outputs: string[] = []
  for (const name of FLAGS) {
    const [path, flag] = [options[name], `--${name}`]
    if (path === undefined) continue
    if (path === '') throw new Refusal('cli.output.unnamed', { flag })
    const isOutput = (other: string): boolean => isSameFile(path, other)
    if (isWorkspaceFile(path) || isProtectedCopy(path)) throw new Refusal('cli.output.isWorkspace', { flag, path })
    if (inputs.some(isOutput)) throw new Refusal('cli.output.isInput', { flag, path })
    if (outputs.some(isOutput)) throw new Refusal('cli.output.twice', { flag, path })
    outputs.push(path)
  }
}

/** No file is replaced until all of them have been written whole. */
export function writeOutputs(outputs: readonly Output[]): void {
  writeFiles(outputs)
  outputs.flatMap(({ warnings }) => warnings).forEach(warn)
}
