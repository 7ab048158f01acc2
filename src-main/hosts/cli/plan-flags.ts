import type { Command } from 'commander'
import type { Switches } from '../../app/workspace/one-off'
import { FULL_FIT } from '../../domain/model'
import { Refusal } from '../../domain/refusal'
import { words } from './terminal'

/** The flags that change the plan's switches for one run. */
export interface PlanFlags {
  readonly ignoreNegatives?: boolean
  readonly fillFirst?: boolean
  readonly appliedOnly?: boolean
  readonly evenRaters?: boolean
  readonly wishPoints?: string
  readonly stayPoints?: string
}

export const withPlanFlags = (command: Command): Command =>
  command
    .option('--ignore-negatives', words.t('cli.option.ignoreNegatives'))
    .option('--fill-first', words.t('cli.option.fillFirst'))
    .option('--applied-only', words.t('cli.option.appliedOnly'))
    .option('--even-raters', words.t('cli.option.evenRaters'))
    .option('--wish-points <points>', words.t('cli.option.wishPoints'))
    .option('--stay-points <points>', words.t('cli.option.stayPoints'))

/** Points as typed, in the units of a fit. */
function pointsIn(flag: string, value: string): number {
  const units = /^\d+([.,]\d{1,2})?$/.test(value) ? Math.round(Number(value.replace(',', '.')) * 100) : Infinity
  if (units > FULL_FIT) throw new Refusal('cli.badPoints', { flag, value })
  return units
}

export const switchesOf = ({
  ignoreNegatives,
  fillFirst,
  appliedOnly,
  evenRaters,
  wishPoints,
  stayPoints,
}: PlanFlags): Switches => ({
  ...(ignoreNegatives && { countNegatives: false }),
  ...(fillFirst && { fillFirst }),
  ...(appliedOnly && { appliedOnly }),
  ...(evenRaters && { evenRaters }),
  ...(wishPoints !== undefined && { wishPoints: pointsIn('--wish-points', wishPoints) }),
  ...(stayPoints !== undefined && { movesFrom: 'today', moveThreshold: pointsIn('--stay-points', stayPoints) }),
})
