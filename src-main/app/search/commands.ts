import { z } from 'zod'
import { matcher, nameKey } from '../../domain/names/names'
import { tagOf } from '../../domain/names/namesakes'
import { query } from '../core/command'

const EACH_KIND = 6
const RANKED = 200

export const searchCommands = {
  'search.all': query(z.object({ search: z.string() }), ({ records }, { search }) => {
    const matches = matcher(search)
    // “Ann” is after Ann rather than Joanna.
    const start = ` ${nameKey(search)}`
    const rank = (name: string): number =>
      ` ${nameKey(name)} `.includes(`${start} `) ? 0 : ` ${nameKey(name)}`.includes(start) ? 1 : 2
    const find = <T extends { id: number; name: string }>(
      screen: 'candidates' | 'positions' | 'traits' | 'score-tables',
      items: readonly T[],
      detail: (item: T) => string,
    ): { screen: typeof screen; id: number; name: string; detail: string; rank: number }[] =>
      items
        .values()
        .filter((item) => matches(item.name, detail(item)))
        .take(RANKED)
        .map((item) => ({ screen, id: item.id, name: item.name, detail: detail(item), rank: rank(item.name) }))
        .toArray()
        .sort((a, b) => a.rank - b.rank)
        .slice(0, EACH_KIND)
    return [
      ...find('positions', records.all('position'), ({ department }) => department),
      ...find('candidates', records.all('candidate'), (person) => tagOf(records.all('candidate'), person)),
      ...find('traits', records.all('trait'), ({ aliases }) => aliases.join(', ')),
      ...find('score-tables', records.all('scoreTable'), () => ''),
    ].sort((a, b) => a.rank - b.rank)
  }),
}
