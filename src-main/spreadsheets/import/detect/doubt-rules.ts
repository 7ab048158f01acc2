import { shareOf } from '../../grid/cells'
import { LISTS, type ColumnRule } from './column-roles'
import { holdsCounts } from './header-rules'
import { mentions } from './headers'
import { countsUp, holdsLevels, looksLike } from './looks'
import { lacksName } from './name-rules'

/** Last of all: columns that would change the plan if they meant what they might, so they are not just left out. */
export const DOUBT_RULES: readonly ColumnRule[] = [
  {
    name: 'beside IDs, a column looks like names',
    example: 'ID,Who,Excel,SQL\n7,Bob Ray,4,2',
    kinds: ['candidates'],
    apply(meanings) {
      const ids = meanings.column('id')
      if (!ids || !lacksName(meanings) || shareOf(ids.sample, meanings.known.isPerson) === 1) return
      const personal = meanings.open.find((column) => !column.concept && looksLike(column, 'names'))
      if (personal) meanings.doubt([personal], ['name', 'ignore'])
    },
  },
  {
    name: 'names repeat beside one column of levels, so another may say of what',
    example: 'Name,Course,Outcome\nAnn,Excel,4\nAnn,SQL,2',
    kinds: ['candidates'],
    apply(meanings) {
      const names = (meanings.column('id') ?? meanings.column('name') ?? meanings.column('last-name'))?.sample ?? []
      const grid = meanings.columns.filter(({ at }) => meanings.all[at] === 'grid')
      if (meanings.has(...LISTS, 'trait') || grid.length > 1 || new Set(names).size > names.length * 0.75) return
      const subject = meanings.open.find((column) => !column.concept && looksLike(column, 'words', 'names', 'ids'))
      if (subject) meanings.doubt([subject], ['trait', 'ignore'])
    },
  },
  {
    name: 'numbers beside a position’s qualities may be weights, levels or seats',
    example: 'Position,Skill,Priority\nClerk,Excel,1',
    kinds: ['positions'],
    apply(meanings) {
      if (!meanings.has('quality')) return
      const column = meanings.open.find(
        (one) => [undefined, 'priority', 'score'].includes(one.concept) && holdsLevels(one) && !countsUp(one),
      )
      if (!column) return
      const possible = looksLike(column, 'yes-no')
        ? (['must-have'] as const)
        : ([
            'weight',
            'level',
            ...(holdsCounts(column) && !meanings.has('weight', 'level') ? ['seats' as const] : []),
          ] as const)
      const roles = possible.filter((role) => !meanings.has(role))
      if (roles.length > 0) meanings.doubt([column], [...roles, 'ignore'])
    },
  },
  {
    name: 'a second list speaks of skills too',
    example: 'Name,Skills,Soft skills\nAnn,Excel,Tact; Calm',
    kinds: ['candidates', 'positions'],
    apply(meanings) {
      if (!meanings.has('list')) return
      const lists = meanings.open.filter(
        (column) =>
          !column.concept &&
          looksLike(column, 'lists', 'json') &&
          mentions(column.header, 'clue.traits') &&
          !mentions(column.header, 'clue.notHeld'),
      )
      meanings.doubt(lists, ['list', 'ignore'])
    },
  },
]
