import type { Command } from 'commander'
import { findColumn } from '../../../app/explain/by-name'
import { fairnessJson } from '../../../app/fairness/fairness-json'
import { fieldCalled, review } from '../../../app/fairness/review'
import type { FairnessText } from '../../../domain/fairness/wording'
import { planOf, withSource, type SourceOptions } from '../source'
import { print, printJson, printTable, progress, words } from '../terminal'

interface Options extends SourceOptions {
  readonly by: string
  readonly position?: string
}

const COLUMNS = ['group', 'people', 'rate', 'ratio', 'p', 'remark'] as const

function printCheck({ title, summary, stages, notes }: FairnessText): void {
  const { t } = words
  print(`${title}\n${summary}`)
  for (const stage of stages) {
    print(`\n${stage.title}`)
    const rows = stage.lines.map(({ group, passed, people, ratio, p, remark }) => {
      return [group, t('fairness.count', { passed, people }), words.percent(passed / people, 0), ratio, p, remark]
    })
    printTable([COLUMNS.map((column) => t(`fairness.column.${column}`)), ...rows], [1, 2, 3, 4])
    for (const finding of stage.findings) print(`\n${finding}`)
  }
  for (const note of [...notes, ...(stages.length > 0 ? [t('fairness.key'), t('fairness.caution')] : [])])
    print(`\n${note}`)
}

export function register(program: Command): void {
  withSource(program.command('fairness').description(words.t('cli.fairness')))
    .requiredOption('--by <field>', words.t('cli.option.by'))
    .option('--position <name>', words.t('cli.option.fairnessPosition'))
    .action(async (path: string | undefined, options: Options) => {
      const plan = await planOf(path, { ...options, keepAsFields: [options.by] })
      const { inputs } = plan.matrix
      const column = options.position === undefined ? null : findColumn(inputs, options.position)
      const result = await review(plan, { field: fieldCalled(inputs, options.by), column }, words, progress)
      if (options.json) printJson(fairnessJson(plan, result))
      else printCheck(result.text)
    })
}
