import type { SearchOptions } from '../../app/plan/search'
import { SEARCH_SECONDS } from '../../domain/constants'
import { Refusal } from '../../domain/refusal'
import type { Command } from 'commander'
import { progress, warn, words } from './terminal'

export interface TimeLimitFlag {
  readonly timeLimit?: string
}

export const withTimeLimit = (command: Command): Command =>
  command.option('--time-limit <seconds>', words.t('cli.option.timeLimit', { seconds: SEARCH_SECONDS }))

/** How the command line runs a search under team rules. */
export function searchOptionsOf({ timeLimit }: TimeLimitFlag): SearchOptions {
  const seconds = timeLimit === undefined ? SEARCH_SECONDS : Number(timeLimit.replace(',', '.'))
  if (timeLimit !== undefined && !(/^\d*[.,]?\d+$/.test(timeLimit) && seconds > 0))
    throw new Refusal('cli.badTimeLimit', { value: timeLimit })
  const startedAt = performance.now()
  return {
    timeLimitSeconds: seconds,
    onProgress: () => progress('progress.teamRules', Math.min((performance.now() - startedAt) / 1000 / seconds, 1)),
    onFailure: (cause) => warn({ code: 'cli.engineFailed', params: { cause } }),
  }
}
