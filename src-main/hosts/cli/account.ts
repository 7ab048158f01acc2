import type { TableAccount } from '../../app/import/accounts'
import { warn, words } from './terminal'

const { t } = words

/** Says on standard error which columns of a table became what, and which were left out. */
export function printAccount({ place, kind, count, lines }: TableAccount): void {
  const read = lines.filter(({ why }) => !why).map(({ label, columns }) => `${words.say(label)}: ${columns}.`)
  const leftOut = lines.flatMap(({ why, columns }) => (why ? `${columns} (${t(`import.leftOut.${why}`)})` : []))
  if (leftOut.length > 0) read.push(`${t('import.account.leftOut')}: ${leftOut.join('; ')}.`)
  warn({ code: 'cli.account', params: { found: t(`import.found.${kind}`, { count }), columns: read.join(' ') }, place })
}
