import { Option, type Command } from 'commander'
import { circlesIn } from '../../../domain/weights/circles'
import { pointsTable, rowSums } from '../../../domain/weights/points'
import { ratioWeights, worstJudgements } from '../../../domain/weights/ratios'
import {
  readComparisonTable,
  type ComparisonTable,
  type TableMethod,
} from '../../../spreadsheets/import/scores/comparison-table'
import { readSheets } from '../../../spreadsheets/grid/sheets'
import { print, printJson, printTable, readInput, warn, words } from '../terminal'

const CIRCLES_SHOWN = 10
const { t } = words

const byName = (names: readonly string[], values: readonly number[]): Record<string, number> =>
  Object.fromEntries(names.map((name, at) => [name, values[at]!]))

function showPoints({ names, judgements }: ComparisonTable, json: boolean): void {
  const table = pointsTable(names.length, judgements)
  const [sums, square] = [rowSums(table), names.length ** 2]
  const weights = sums.map((sum) => sum / square)
  const circles = circlesIn(names.length, judgements)
  const openPairs = table.flat().filter(({ source }) => source === 'open').length / 2
  if (json) {
    const cycles = circles.map((circle) => circle.map(({ first }) => names[first]))
    return printJson({
      method: 'points',
      weights: byName(names, weights),
      cycles,
      sums: byName(names, sums),
      openPairs,
    })
  }
  const rows = names.map((name, at) => [name, String(sums[at]), words.percent(weights[at]!, 2)])
  printTable([[t('word.quality'), t('weights.sum'), t('word.weight')], ...rows], [1, 2])
  print(`\n${t('weights.check', { sum: square, n: names.length })}`)
  if (openPairs > 0) print(t('weights.openPairs', { count: openPairs }))
  for (const circle of circles.slice(0, CIRCLES_SHOWN)) {
    const steps = circle.map(({ first, second, value }) =>
      t('weights.circle.step', { first: names[first]!, second: names[second]!, value }),
    )
    print(`${t('weights.circle', { count: circle.length })} ${steps.join(', ')}.`)
  }
  if (circles.length > CIRCLES_SHOWN) print(t('list.more', { count: circles.length - CIRCLES_SHOWN }))
}

function showRatios({ names, judgements }: ComparisonTable, json: boolean): void {
  const found = ratioWeights(names.length, judgements)
  const { weights, consistencyRatio, verdict } = found
  const worst = worstJudgements(found, judgements).map((one) => ({
    ...one,
    first: names[one.first]!,
    second: names[one.second]!,
  }))
  if (json) return printJson({ method: 'ratio', weights: byName(names, weights), consistencyRatio, verdict, worst })
  const rows = names.map((name, at) => [name, words.percent(weights[at]!, 2)])
  printTable([[t('word.quality'), t('word.weight')], ...rows], [1])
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
    .action(async (path: string, { method, json = false }: { method: TableMethod; json?: boolean }) => {
      const sheets = await readSheets(readInput(path))
      const table = readComparisonTable(sheets.find(({ hidden }) => !hidden) ?? sheets[0]!, method)
      table.warnings.slice(0, 1).forEach(warn)
      if (method === 'points') showPoints(table, json)
      else showRatios(table, json)
    })
}
