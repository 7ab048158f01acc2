import { Option, type Command } from 'commander'
import { weighFile, type PointWeights, type RatioWeights, type WeighChoices } from '../../../app/weights/from-file'
import { weightsJson } from '../../../app/weights/weights-json'
import { withAnswerFlags } from '../table-questions'
import { print, printJson, printTable, readInput, warn, words } from '../terminal'

const CIRCLES_SHOWN = 10
const { t } = words

function printPoints({ names, weights, sums, circles, openPairs }: PointWeights): void {
  const rows = names.map((name, at) => [name, String(sums[at]), words.percent(weights[at]!, 2)])
  printTable([[t('word.trait'), t('weights.sum'), t('word.weight')], ...rows], [1, 2])
  print(`\n${t('weights.check', { sum: names.length ** 2, n: names.length })}`)
  if (openPairs > 0) print(t('weights.openPairs', { count: openPairs }))
  for (const circle of circles.slice(0, CIRCLES_SHOWN)) {
    const steps = circle.map(({ first, second, value }) => t('weights.circle.step', { first, second, value }))
    print(`${t('weights.circle', { count: circle.length })} ${steps.join(', ')}.`)
  }
  if (circles.length > CIRCLES_SHOWN) print(t('list.more', { count: circles.length - CIRCLES_SHOWN }))
}

function printRatios({ names, weights, consistencyRatio, verdict, worst }: RatioWeights): void {
  const rows = names.map((name, at) => [name, words.percent(weights[at]!, 2)])
  printTable([[t('word.trait'), t('word.weight')], ...rows], [1])
  const text = t('weights.verdict.text', { verdict, needed: 0, ratio: words.percent(consistencyRatio!) })
  print(`\n${t(`weights.verdict.${verdict}`)} ${text}`)
  const fraction = (ratio: number): string =>
    ratio < 1 ? `1/${words.number(Number((1 / ratio).toFixed(2)))}` : words.number(Number(ratio.toFixed(2)))
  for (const { first, second, value, suggested, consistencyRatio: after } of verdict === 'sound' ? [] : worst) {
    const line = t('weights.cli.advice', { first, second, value: fraction(value), suggested: fraction(suggested) })
    print(`${line} ${t('weights.advice.after', { ratio: words.percent(after) })}`)
  }
}

export function register(program: Command): void {
  program
    .command('weights')
    .description(t('weights.cli'))
    .argument('<table>', t('weights.cli.table'))
    .addOption(new Option('--method <method>', t('weights.cli.method')).choices(['points', 'ratio']).default('points'))
    .option('--json', t('cli.option.json'))
    .option('--sheet <name>', t('scores.cli.sheet'))
    .option('--range <cells>', t('scores.cli.range'))
    .option('--encoding <name>', t('scores.cli.encoding'))
    .action(async (path: string, options: WeighChoices & { json?: boolean }) => {
      const result = await withAnswerFlags(weighFile(readInput(path), options, warn))
      if (options.json) printJson(weightsJson(result))
      else if (result.method === 'points') printPoints(result)
      else printRatios(result)
    })
}
