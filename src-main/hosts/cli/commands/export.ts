import { Option, type Command } from 'commander'
import { EXPORTS, type Export } from '../../../app/export/spreadsheets'
import { emptyPlan } from '../../../app/workspace/one-off'
import { Refusal } from '../../../domain/refusal'
import { planOf, withSource, type SourceOptions } from '../source'
import { withTableOptions, writeTables, type TableOptions } from '../table-exports'
import { words } from '../terminal'

export function register(program: Command): void {
  withTableOptions(withSource(program.command('export').description(words.t('cli.export'))))
    .addOption(new Option('--what <table>', words.t('cli.option.what')).choices(EXPORTS).default('all'))
    .option('--with-protected', words.t('cli.option.withProtected'))
    .action(async (path: string | undefined, options: SourceOptions & TableOptions & { what: Export }) => {
      if (!options.xlsx && !options.csv) throw new Refusal('cli.nothingToExport')
      await writeTables(options.what === 'template' ? emptyPlan() : await planOf(path, options), options.what, options)
    })
}
