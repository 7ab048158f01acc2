import type { Command } from 'commander'
import { planJson } from '../../../app/plan/plan-json'
import { FULL_FIT } from '../../../domain/model'
import { nameWithId } from '../../../domain/names/names'
import { staffingTable, type StaffingTable } from '../../../domain/plan/staffing-table'
import { withExportOptions, writeExports, type ExportOptions } from '../plan-exports'
import { planOf, withSource, type SourceOptions } from '../source'
import { print, printJson, printTable, words } from '../terminal'

function printPlan({ positions, unplaced, totals, tied }: StaffingTable): void {
  const { t } = words
  const rows = positions.flatMap(({ position, appointments, vacancy }) => [
    ...appointments.map(({ row, candidate, fit, pinned }) => [
      position.name,
      nameWithId(candidate),
      words.fit(fit),
      pinned ? t('firmness.pinned') : tied.has(row) ? t('firmness.tie') : '',
    ]),
    ...(vacancy ? [[position.name, t('plan.vacant', { count: vacancy.seats }), '', words.say(vacancy.why)]] : []),
  ])
  printTable([[t('word.position'), t('plan.appointed'), t('word.fit')], ...rows], [2])
  print()
  print(t('cli.totals', { ...totals, total: words.number(totals.total / FULL_FIT, 4) }))
  if (tied.size > 0) print(t('plan.ties', { count: tied.size }))
  if (unplaced.length > 0) print(`${t('plan.notPlaced')}: ${unplaced.map(nameWithId).join(', ')}`)
}

export function register(program: Command): void {
  withExportOptions(withSource(program.command('plan').description(words.t('cli.plan')))).action(
    async (path: string | undefined, options: SourceOptions & ExportOptions) => {
      const plan = await planOf(path, options)
      await writeExports(plan, options)
      const table = staffingTable(plan)
      if (options.json) printJson(planJson(table))
      else printPlan(table)
    },
  )
}
