import type { Command } from 'commander'
import { planJson } from '../../../app/plan/plan-json'
import { roundStatus, type RoundStatus } from '../../../app/plan/round-status'
import { FULL_FIT } from '../../../domain/model'
import { nameWithId } from '../../../domain/names/names'
import { choicesOf } from '../../../domain/plan/choices'
import { scoreByTerm, sumOfTerms } from '../../../domain/plan/objective'
import type { Plan, PlanResult } from '../../../domain/plan/plan'
import { staffingTable, type StaffingTable } from '../../../domain/plan/staffing-table'
import { countTransfers, leftOutRows, transfersOf, whyLeftOut } from '../../../domain/plan/transfers'
import { withExportOptions, writeExports, type ExportOptions } from '../plan-exports'
import { printRules } from '../print-rules'
import { planOf, withSource, type SourceOptions } from '../source'
import { print, printJson, printTable, words } from '../terminal'

function printAppointments({ positions, tied }: StaffingTable, { withWishes, withCurrentPosition }: RoundStatus): void {
  const { t } = words
  const inUse = (rank: string, from: string): string[] => [
    ...(withWishes ? [rank] : []),
    ...(withCurrentPosition ? [from] : []),
  ]
  const rows = positions.flatMap(({ label, appointments, vacancy }) => [
    ...appointments.map(({ row, candidate, fit, pinned, wishRank, from }) => [
      label,
      nameWithId(candidate),
      words.fit(fit),
      ...inUse(String(wishRank ?? ''), from ?? ''),
      pinned ? t('firmness.pinned') : tied.has(row) ? t('firmness.tie') : '',
    ]),
    ...(vacancy
      ? [[label, t('plan.vacant', { count: vacancy.seats }), '', ...inUse('', ''), words.say(vacancy.why)]]
      : []),
  ])
  const header = [
    t('word.position'),
    t('plan.appointed'),
    t('word.fit'),
    ...inUse(t('word.choice'), t('word.currentPosition')),
  ]
  printTable([header, ...rows], [2])
}

/** Prints nothing for a plan with no wishes, current positions or bonuses. */
function printRound(plan: PlanResult, { withWishes, withCurrentPosition }: RoundStatus): void {
  const { t, number } = words
  const parts = scoreByTerm(plan)
  const shown = (units: number): string => number(units / FULL_FIT, 4)
  if (parts.wish > 0 || (parts.stay > 0 && plan.matrix.inputs.settings.movesFrom === 'today'))
    print(t('cli.score', { score: shown(sumOfTerms(parts)), wish: shown(parts.wish), stay: shown(parts.stay) }))
  if (withWishes) {
    const { byRank, people, elsewhere, unplaced } = choicesOf(plan)
    const first = byRank[0] ?? 0
    print(t('choices.summary', { first, lower: people - first - elsewhere - unplaced, elsewhere, unplaced }))
  }
  if (withCurrentPosition) print(t('moves.summary', countTransfers(transfersOf(plan))))
  for (const row of leftOutRows(plan)) {
    const name = nameWithId(plan.matrix.inputs.candidates[row]!)
    print(t('leftOut.line', { name, why: words.say(whyLeftOut(plan, row)!) }))
  }
}

function printPlan(plan: Plan): void {
  const { t } = words
  const [table, round] = [staffingTable(plan), roundStatus(plan)]
  const { unplaced, totals, tied } = table
  printAppointments(table, round)
  print()
  print(t('cli.totals', { ...totals, total: words.number(totals.total / FULL_FIT, 4) }))
  if (tied.size > 0) print(t('plan.ties', { count: tied.size }))
  if (unplaced.length > 0) print(`${t('plan.notPlaced')}: ${unplaced.map(nameWithId).join(', ')}`)
  printRound(plan, round)
  printRules(plan)
}

export function register(program: Command): void {
  withExportOptions(withSource(program.command('plan').description(words.t('cli.plan')))).action(
    async (path: string | undefined, options: SourceOptions & ExportOptions) => {
      const plan = await planOf(path, { ...options, keepAsFields: options.fairness })
      await writeExports(plan, options)
      if (options.json) printJson(planJson(plan))
      else printPlan(plan)
    },
  )
}
