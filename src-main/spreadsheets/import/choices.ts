import { z } from 'zod'
import { MAX_LEVEL } from '../../domain/model'
import { edgeChoices } from './scores/questions'

/** What a column can mean in each kind of table. The command line's `--column` takes these names. */
export const COLUMN_ROLES = {
  candidates: [
    'name',
    'first-name',
    'middle-name',
    'last-name',
    'id',
    'grid',
    'negative-grid',
    'list',
    'negative-list',
    'trait',
    'level',
    'kind',
    'rater',
    'comment',
    'available',
    'notes',
    'pinned-to',
    'ruled-out-for',
    'wishes',
    'applied-for',
    'applied-rank',
    'choice',
    'wish-rank',
    'current-position',
    'must-place',
    'field',
    'text-field',
    'protected',
    'ignore',
  ],
  positions: [
    'position',
    'seats',
    'grid',
    'list',
    'must-have-list',
    'ranked',
    'quality',
    'weight',
    'rank',
    'level',
    'must-have',
    'department',
    'minimum-fit',
    'must-fill',
    'penalties',
    'rule-outs',
    'ignore',
  ],
  traits: ['trait', 'kind', 'penalty', 'aliases', 'ignore'],
} as const

export type RecordKind = keyof typeof COLUMN_ROLES
export type ColumnRole = (typeof COLUMN_ROLES)[RecordKind][number]
export type TableKind = RecordKind | 'rules' | 'scores' | 'skip'

export const FIELD_ROLES = ['field', 'text-field', 'protected'] as const
export const WISH_ROLES = ['wishes', 'applied-for', 'choice', 'wish-rank'] as const

/** Any other meaning belongs to one column at most. */
export const REPEATABLE_ROLES: readonly ColumnRole[] = [
  'grid',
  'negative-grid',
  'list',
  'negative-list',
  'comment',
  'must-have-list',
  'ranked',
  ...WISH_ROLES,
  ...FIELD_ROLES,
  'ignore',
]

const scale = z.number().positive()

/** What the user has said about one table. The reader works out whatever is left unsaid, or asks. */
export const tableChoices = z
  .object({
    kind: z.enum(['candidates', 'positions', 'traits', 'rules', 'scores', 'skip']),
    range: z.string(),
    /** Whether each person or position takes a row or a column. */
    orientation: z.enum(['rows', 'columns']),
    /** By a column's letters or header. */
    columns: z.record(z.string(), z.enum([...new Set(Object.values(COLUMN_ROLES).flat())])),
    /** Null is "not rated". */
    marks: z.array(z.tuple([z.string(), z.number().min(0).max(MAX_LEVEL).nullable()])),
    /** The number that stands for the top level, in the whole table and in single columns. */
    scale,
    scales: z.record(z.string(), scale),
    zeroOne: z.enum(['ticks', 'levels']),
    /** What the numbers in a grid of positions are. */
    numbers: z.enum(['weights', 'levels']),
    listSeparator: z.enum([';', ',']),
    /** For rows of one name or ID, and for two levels of one trait. `merge` keeps the highest. */
    duplicates: z.enum(['separate', 'merge', 'last', 'average']),
    /** By a row's number. */
    rows: z.record(z.string(), z.enum(['skip', 'keep'])),
    skipBadRows: z.boolean(),
    /** A name in a wish or a current position, with the position that it means. Null is none of them. */
    positionNames: z.array(z.tuple([z.string(), z.string().nullable()])),
    /** Leaves out the wishes for unknown positions, and the second wish for one position. */
    skipBadWishes: z.boolean(),
    namesOnly: z.boolean(),
    goal: z.enum(['max', 'min']),
    ...edgeChoices.shape,
  })
  .partial()

export type TableChoices = z.output<typeof tableChoices>
