import type { Command } from 'commander'
import { pairAnswer, type PairAnswer } from '../../../app/explain/pair-answer'
import { alternativesOf } from '../../../domain/explain/alternatives'
import { FULL_FIT, type Candidate, type Id, type Inputs } from '../../../domain/model'
import { nameKey, nameWithId, someOf } from '../../../domain/names/names'
import { Refusal } from '../../../domain/refusal'
import { planOf, withSource, type SourceOptions } from '../source'
import { print, printJson, printTable, words } from '../terminal'

interface Options extends SourceOptions {
  readonly candidate: string
  readonly position: string
}

/** By name, else by ID, else as "Name (ID)", or "Name (#12)" for someone with no ID. */
function findRow({ candidates }: Inputs, name: string): number {
  const tagged = (row: number): string => {
    const person = candidates[row]!
    return person.externalId ? nameWithId(person) : `${person.name} (#${person.id})`
  }
  const spellings = [(row: number) => candidates[row]!.name, (row: number) => candidates[row]!.externalId, tagged]
  for (const spelling of spellings) {
    const rows = [...candidates.keys()].filter(
      (row) => spelling(row) !== '' && nameKey(spelling(row)) === nameKey(name),
    )
    if (rows.length === 1) return rows[0]!
    if (rows.length > 1) {
      throw new Refusal('cli.namesakes', { name, people: someOf(rows.map(tagged)) })
    }
  }
  throw new Refusal('cli.noCandidate', { name })
}

function findColumn({ positions }: Inputs, name: string): number {
  const column = positions.findIndex((position) => nameKey(position.name) === nameKey(name))
  if (column < 0) throw new Refusal('cli.noPosition', { name })
  return column
}

type People = (id: Id) => Candidate

function asJson(answer: PairAnswer, people: People): object {
  const { candidate, externalId, position, fit, appointed, parts, bars, outcome, firmness, backup } = answer
  return {
    candidate,
    candidateId: externalId || null,
    position,
    fit: fit / FULL_FIT,
    appointed,
    eligible: bars.length === 0,
    barredBy: bars.map(({ code }) => code.replace('bar.', '')),
    parts: parts.map(({ trait, value, level, requiredLevel, weight }) => ({
      trait,
      value,
      level,
      requiredLevel,
      weight,
    })),
    loss: outcome && outcome.loss / FULL_FIT,
    seatsLost: outcome && outcome.seatsLost,
    moves: (outcome?.moves ?? [])
      .toSorted((a, b) => a.candidateId - b.candidateId)
      .map(({ candidate, candidateId, from, to }) => ({
        candidate,
        candidateId: people(candidateId).externalId || null,
        from,
        to,
      })),
    firmness,
    backup,
  }
}

function printAnswer(answer: PairAnswer, people: People): void {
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
  for (const bar of bars) print(words.say(bar))
  if (firmness) print(`${t(`firmness.${firmness}`)}. ${backup ? t('pair.backup', { backup }) : t('pair.noBackup')}`)
  if (!outcome) return bars.length === 0 ? print(t('pair.seatsPinned')) : undefined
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
      const { inputs } = plan.matrix
      const answer = pairAnswer(
        plan,
        alternativesOf(plan),
        findRow(inputs, options.candidate),
        findColumn(inputs, options.position),
      )
      const people: People = (id) => inputs.candidates[plan.matrix.rowById.get(id)!]!
      if (options.json) printJson(asJson(answer, people))
      else printAnswer(answer, people)
    })
}
