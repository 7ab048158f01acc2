import type { MessageKey } from '@locales'
import { REPEATABLE_ROLES, type ColumnRole, type RecordKind } from '../choices'
import type { HeaderKind } from './headers'
import type { KnownNames } from './known-names'
import type { Column, Table } from './table-layout'

/** Each kind's meanings, with the headers that have them, the likeliest first. */
export const BY_HEADER: Record<RecordKind, Partial<Record<ColumnRole, readonly HeaderKind[]>>> = {
  candidates: {
    'last-name': ['lastName'],
    'first-name': ['firstName'],
    'middle-name': ['middleName'],
    name: ['person', 'name'],
    id: ['id', 'code'],
    list: ['list'],
    'negative-list': ['negativeList'],
    trait: ['trait', 'traitId'],
    level: ['level', 'score'],
    kind: ['kind'],
    available: ['available'],
    notes: ['notes'],
    'pinned-to': ['pinnedTo'],
    'ruled-out-for': ['ruledOutFor'],
    'must-place': ['mustPlace'],
  },
  positions: {
    position: ['position', 'name', 'team'],
    seats: ['seats'],
    list: ['list'],
    quality: ['trait', 'traitId'],
    weight: ['weight'],
    level: ['level'],
    'must-have': ['mustHave'],
    department: ['department'],
    'minimum-fit': ['minimumFit'],
    'must-fill': ['mustFill'],
    penalties: ['penalties'],
    'rule-outs': ['ruleOuts'],
  },
  traits: { trait: ['trait', 'name', 'list'], kind: ['kind'], penalty: ['penalty'], aliases: ['aliases'] },
}

/** The role of the column that says who or what a row is about, and of one that names a single trait. */
export const NAME_ROLE = { candidates: 'name', positions: 'position', traits: 'trait' } as const
export const TRAIT_ROLE = { candidates: 'trait', positions: 'quality', traits: 'trait' } as const
export const LISTS: readonly ColumnRole[] = ['list', 'negative-list', 'must-have-list', 'ranked']

export interface ColumnRule {
  readonly name: string
  /** A table of the first of `kinds` in which this rule decides a column. The workspace is in evidence.test.ts. */
  readonly example: string
  readonly kinds: readonly RecordKind[]
  apply(meanings: Meanings): void
}

/** Columns that only the user can tell, with the roles that they may have. */
export interface Doubt {
  readonly columns: readonly Column[]
  readonly roles: readonly ColumnRole[]
  /** The question, where the usual one for the first role would not do. */
  readonly code?: MessageKey
}

/** The meanings given to a table's columns so far. */
export class Meanings {
  readonly columns: readonly Column[]
  readonly all: (ColumnRole | undefined)[]
  readonly doubts: Doubt[] = []
  /** The name of the rule that last decided each column. */
  readonly decidedBy: (string | undefined)[] = []
  private rule: string | undefined

  constructor(
    readonly table: Table,
    readonly kind: RecordKind,
    readonly known: KnownNames,
    readonly chosen: ReadonlyMap<number, ColumnRole>,
  ) {
    this.columns = table.columns
    this.all = this.columns.map(({ at }) => chosen.get(at))
  }

  follow(rule: ColumnRule): void {
    this.rule = rule.name
    rule.apply(this)
  }

  has(...meanings: ColumnRole[]): boolean {
    return meanings.some((meaning) => this.all.includes(meaning))
  }

  column(meaning: ColumnRole): Column | undefined {
    return this.columns[this.all.indexOf(meaning)]
  }

  get open(): Column[] {
    return this.columns.filter(({ at }) => !this.all[at])
  }

  set({ at }: Column, meaning: ColumnRole | undefined): void {
    if (this.chosen.has(at)) return
    this.all[at] = meaning
    this.decidedBy[at] = this.rule
  }

  /** Gives a meaning to the open columns that pass the test, or to the first, if only one can have it. */
  give(meaning: ColumnRole, test: (column: Column) => boolean): void {
    const many = REPEATABLE_ROLES.includes(meaning)
    if (!many && this.has(meaning)) return
    for (const column of this.open.filter(test).slice(0, many ? undefined : 1)) this.set(column, meaning)
  }

  change(from: ColumnRole, to: ColumnRole | undefined, test: (column: Column) => boolean = () => true): void {
    for (const column of this.columns) if (this.all[column.at] === from && test(column)) this.set(column, to)
  }

  /** Sets columns aside, to be asked about. */
  doubt(columns: readonly Column[], roles: readonly ColumnRole[], code?: MessageKey): void {
    if (columns.length > 0) this.doubts.push({ columns, roles, code })
    for (const column of columns) this.set(column, 'ignore')
  }
}
