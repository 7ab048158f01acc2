import { shareOf, type Row } from '../../grid/cells'
import { LISTS, type ColumnRule } from './column-roles'
import { gridIn } from './grid-rules'
import { holdsCounts } from './header-rules'
import { mentions } from './headers'
import { isLanguageLevel, namesLanguage } from './languages'
import { countsUp, holdsLevels, holdsText, looksLike } from './looks'
import { lacksName } from './name-rules'

/** Fewer rows could be in order by chance. */
const RANKED_ROWS = { least: 4, most: 50 }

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
    name: 'lists that share their items stand beside a grid of one or two columns',
    example: 'Name,Can do,Days\nAnn,"Cooking, Bar",3\nBob,"Bar, Till",5',
    kinds: ['candidates'],
    apply(meanings) {
      const grid = gridIn(meanings)
      if (grid.length === 0 || grid.length > 2 || grid.some(({ header }) => meanings.known.isTrait(header))) return
      const lists = meanings.open.find((column) => {
        if (column.concept || !looksLike(column, 'lists', 'json') || mentions(column.header, 'clue.notHeld'))
          return false
        const items = column.sample.flatMap((cell) => String(cell).split(/\s*[;,|]\s*/, 20))
        return new Set(items).size < items.length * 0.8
      })
      if (lists) meanings.doubt([lists], ['list', 'ignore'])
    },
  },
  {
    name: 'codes such as B1 stand under a header that names no language, beside other marks',
    example: 'Name,Ward,Triage\nAnn,A2,x\nBob,B1,x',
    kinds: ['candidates'],
    apply(meanings) {
      const grid = gridIn(meanings)
      const coded = grid.filter(({ sample }) => sample.length > 1 && shareOf(sample, isLanguageLevel) >= 0.5)
      if (coded.length === grid.length) return
      const doubtful = coded.filter(
        ({ at, header }) => !meanings.chosen.has(at) && !meanings.known.isTrait(header) && !namesLanguage(header),
      )
      meanings.doubt(doubtful, ['grid', 'field', 'ignore'])
    },
  },
  {
    name: 'every row numbers the columns in some order, so they may be ranked wishes',
    example: 'Name,Sales,IT,Audit\nAnn,1,2,3\nBob,3,1,2\nCy,2,3,1\nDi,1,3,2',
    kinds: ['candidates'],
    apply(meanings) {
      const grid = gridIn(meanings).filter(({ at }) => !meanings.chosen.has(at))
      const rows = meanings.table.rows.slice(meanings.table.start).slice(0, RANKED_ROWS.most)
      const ranks = (row: Row): boolean =>
        grid
          .map(({ at }) => Number(row[at]))
          .sort((a, b) => a - b)
          .every((rank, place) => rank === place + 1)
      if (grid.length > 2 && rows.length >= RANKED_ROWS.least && rows.every(ranks))
        meanings.doubt(grid, ['grid', 'wish-rank', 'ignore'], 'import.ask.ranks')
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
    name: 'a second column of levels is from another judge, such as the manager',
    example: 'Name,Skill,Self rating,Manager rating\nAnn,Excel,5,3',
    kinds: ['candidates'],
    apply(meanings) {
      const level = meanings.column('level')
      if (!level || meanings.chosen.has(level.at)) return
      const other = meanings.open.find((column) => holdsLevels(column) && mentions(column.header, 'clue.whoRates'))
      if (other) meanings.doubt([other], ['level', 'ignore'], 'import.ask.secondLevel')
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
            ...(holdsCounts(column) && !meanings.has('weight') ? ['rank' as const] : []),
            ...(holdsCounts(column) && !meanings.has('weight', 'level') ? ['seats' as const] : []),
          ] as const)
      const roles = possible.filter((role) => !meanings.has(role))
      if (roles.length > 0) meanings.doubt([column], [...roles, 'ignore'])
    },
  },
  {
    name: 'a position’s must-haves are its only list, and other text stands next to them',
    example: 'Position,Must have,A bonus\nClerk,Excel,Typing',
    kinds: ['positions'],
    apply(meanings) {
      const mustHaves = meanings.column('must-have-list')
      if (!mustHaves || meanings.has('list', 'grid', 'ranked')) return
      const next = meanings.open.find(({ at, concept }) => at === mustHaves.at + 1 && !concept)
      if (next && looksLike(next, 'lists', 'words', 'names')) meanings.doubt([next], ['list', 'ignore'])
    },
  },
  {
    name: 'areas to develop stand beside strengths, so they may be weaknesses',
    example: 'Name,Strengths,Areas for development\nAnn,Excel,Tact',
    kinds: ['candidates'],
    apply(meanings) {
      if (!meanings.has('list') || meanings.has('negative-list')) return
      const areas = meanings.open.filter((column) => holdsText(column) && mentions(column.header, 'clue.toDevelop'))
      meanings.doubt(areas, ['negative-list', 'ignore'], 'import.ask.toDevelop')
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
