import type { ColumnRole, RecordKind } from '../choices'
import type { HeaderKind } from './headers'
import type { Column } from './table-layout'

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
    trait: ['trait'],
    level: ['level', 'score'],
    kind: ['kind'],
    available: ['available'],
    notes: ['notes'],
    'pinned-to': ['pinnedTo'],
    'ruled-out-for': ['ruledOutFor'],
  },
  positions: {
    position: ['position', 'name', 'team'],
    seats: ['seats'],
    list: ['list'],
    quality: ['trait'],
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

/** Any other meaning belongs to one column at most. */
const REPEATABLE: readonly ColumnRole[] = ['grid', 'negative-grid', 'list', 'negative-list', 'must-have-list', 'ignore']

/** The meanings given to a table's columns so far. */
export class Meanings {
  readonly all: (ColumnRole | undefined)[]

  constructor(readonly columns: readonly Column[]) {
    this.all = columns.map(() => undefined)
  }

  has(...meanings: ColumnRole[]): boolean {
    return meanings.some((meaning) => this.all.includes(meaning))
  }

  get open(): Column[] {
    return this.columns.filter(({ at }) => !this.all[at])
  }

  give(meaning: ColumnRole, test: (column: Column) => boolean): void {
    const many = REPEATABLE.includes(meaning)
    if (!many && this.has(meaning)) return
    for (const { at } of this.open.filter(test).slice(0, many ? undefined : 1)) this.all[at] = meaning
  }

  change(from: ColumnRole, to: ColumnRole | undefined, test: (column: Column) => boolean = () => true): void {
    for (const column of this.columns) if (this.all[column.at] === from && test(column)) this.all[column.at] = to
  }
}
