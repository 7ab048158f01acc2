import type { Command } from 'commander'
import { panelOf, type Panel } from '../../../domain/raters/panel'
import { planOf, withSource, type SourceOptions } from '../source'
import { print, printJson, printTable, words } from '../terminal'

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
  withSource(program.command('raters').description(t('raters.cli'))).action(
    async (path: string | undefined, options: SourceOptions) => {
      const panel = panelOf(await planOf(path, options))
      if (options.json) printJson(asJson(panel))
      else printPanel(panel)
    },
  )
}
