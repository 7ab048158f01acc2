import type { Command } from 'commander'
import { explainByName, type Explanation } from '../../../app/explain/by-name'
import { explainJson } from '../../../app/explain/explain-json'
import { answered } from '../../../app/plan/search'
import { FULL_FIT } from '../../../domain/model'
import { nameWithId } from '../../../domain/names/names'
import { planOf, withSource, type SourceOptions } from '../source'
import { print, printJson, printTable, words } from '../terminal'
import { searchOptionsOf } from '../time-limit'

interface Options extends SourceOptions {
  readonly candidate: string
  readonly position: string
}

function printAnswer({ answer, people }: Explanation): void {
  const { t } = words
  const { candidate, position, fit, appointed, parts, bars, outcome, firmness, backup } = answer
  print(t(appointed ? 'cli.appointed' : 'cli.notAppointed', { candidate, position, fit: words.fit(fit) }))
  print()
  const level = (value: number | null): string => (value === null ? t('word.notRated') : words.number(value))
  const rows = parts.map((part) => [
    part.trait,
    level(part.level),
    part.requiredLevel === null ? '' : level(part.requiredLevel),
    part.weight === null ? '' : words.percent(part.weight),
    words.points(part.value * FULL_FIT, true),
  ])
  printTable(
    [[t('word.trait'), t('word.level'), t('pair.required'), t('word.weight'), t('word.fit')], ...rows],
    [1, 2, 3, 4],
  )
  print()
  const { wishRank, earns, whyLeftOut } = answer
  if (wishRank !== null) print(t('pair.wish', { rank: wishRank, points: earns.wish / 100 }))
  if (earns.stay > 0) print(t('pair.stay', { points: earns.stay / 100 }))
  if (whyLeftOut) print(t('leftOut.line', { name: candidate, why: words.say(whyLeftOut) }))
  const obstacles = [...bars, ...answer.forbiddenBy]
  for (const obstacle of obstacles) print(words.say(obstacle))
  if (firmness) print(`${t(`firmness.${firmness}`)}. ${backup ? t('pair.backup', { backup }) : t('pair.noBackup')}`)
  if (!outcome) return obstacles.length === 0 ? print(t('pair.seatsPinned')) : undefined
  print(`${t(appointed ? 'pair.ifRemoved' : 'pair.ifPlaced')} ${outcome.effects.map(words.say).join(' ')}`)
  const place = (name: string | null): string => name ?? t('plan.notPlaced')
  printTable(
    outcome.moves.map(({ candidateId, from, to }) => [
      '',
      nameWithId(people(candidateId)),
      `${place(from)} → ${place(to)}`,
    ]),
  )
}

export function register(program: Command): void {
  withSource(program.command('explain').description(words.t('cli.explain')))
    .requiredOption('--candidate <name>', words.t('cli.option.candidate'))
    .requiredOption('--position <name>', words.t('cli.option.position'))
    .action(async (path: string | undefined, options: Options) => {
      const plan = await planOf(path, options)
      const explanation = await answered(
        () => explainByName(plan, options.candidate, options.position),
        searchOptionsOf(options),
      )
      if (options.json) printJson(explainJson(explanation))
      else printAnswer(explanation)
    })
}
