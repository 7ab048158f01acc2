import { z } from 'zod'
import { matcher } from '../../domain/names'
import { query } from '../command'

const EACH_KIND = 6

export const searchCommands = {
  'search.all': query(z.object({ search: z.string() }), ({ records }, { search }) => {
    const matches = matcher(search)
    const find = <T extends { id: number; name: string }>(
      screen: 'candidates' | 'positions' | 'traits' | 'score-tables',
      items: readonly T[],
      detail: (item: T) => string,
    ): { screen: typeof screen; id: number; name: string; detail: string }[] =>
      items
        .values()
        .filter((item) => matches(item.name, detail(item)))
        .take(EACH_KIND)
        .map((item) => ({ screen, id: item.id, name: item.name, detail: detail(item) }))
        .toArray()
    return [
      ...find('positions', records.all('position'), ({ department }) => department),
      ...find('candidates', records.all('candidate'), ({ externalId }) => externalId),
      ...find('traits', records.all('trait'), ({ aliases }) => aliases.join(', ')),
      ...find('score-tables', records.all('scoreTable'), () => ''),
    ]
  }),
}
