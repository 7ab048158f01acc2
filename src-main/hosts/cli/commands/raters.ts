import type { Command } from 'commander'
import { scorecardWorkbooks, zipped } from '../../../app/scorecard/workbooks'
import { panelOf, type Panel } from '../../../domain/raters/panel'
import { writeOutputs } from '../outputs'
import { planOf, withSource, type SourceOptions } from '../source'
import { print, printJson, printTable, progress, words } from '../terminal'

const { t, say, number } = words

const asJson = ({ alpha, verdict, raters }: Panel): object => ({
  agreement: alpha,
  verdict,
  raters: raters.map(({ name, ratings, leniency, overlap }) => ({ name, ratings, leniency, overlap })),
})

function printPanel({ alpha, verdict, units, raters, cautions }: Panel): void {
  if (raters.length === 0) return print(t('raters.cli.none'))
  print(`${t(`raters.verdict.${verdict}`)}. ${t(`raters.verdict.${verdict}.text`)}`)
  if (alpha !== null) print(t('raters.alpha', { alpha: number(alpha, 3), count: units }))
  for (const caution of cautions) print(say(caution))
  print()
  const rows = raters.map(({ name, ratings, leniency, overlap, manner }) => [
    name,
    number(ratings),
    number(overlap),
    overlap === 0 ? '' : words.points(leniency * 100, true),
    say(manner),
  ])
  printTable([[t('word.rater'), t('word.ratings'), t('raters.overlap'), t('raters.leniency'), ''], ...rows], [1, 2, 3])
}

export function register(program: Command): void {
  withSource(program.command('raters').description(t('raters.cli')))
    .option('--zip <file>', t('scorecards.cli'))
    .action(async (path: string | undefined, options: SourceOptions & { readonly zip?: string }) => {
      const plan = await planOf(path, options)
      if (options.zip) {
        const files = await scorecardWorkbooks(plan.matrix, plan.matrix.inputs.raters, {}, words, progress)
        writeOutputs([{ path: options.zip, ...zipped(files, words) }])
      }
      if (options.json) printJson(asJson(panelOf(plan)))
      else printPanel(panelOf(plan))
    })
}
