import { InvalidArgumentError, type Command } from 'commander'
import { serve, type ServeOptions } from '../../browser/serve'
import { words } from '../terminal'

function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError(words.t('cli.badPort'))
  return Number(text)
}

export function register(program: Command): void {
  program
    .command('serve [workspace]')
    .description(words.t('cli.serve'))
    .option('--port <number>', words.t('cli.option.port'), port, 0)
    .option('--no-open', words.t('cli.option.noOpen'))
    .action((path: string | undefined, options: ServeOptions) => serve(path, options))
}
