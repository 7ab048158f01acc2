import type { Id } from '../../domain/model'
import { Refusal } from '../../domain/refusal'

/** What two tables can disagree on. The message `import.inTwoTables` has words for each. */
export type Fact =
  | 'name'
  | 'id'
  | 'notes'
  | 'available'
  | 'level'
  | 'pin'
  | 'ruledOutFor'
  | 'wishes'
  | 'currentPosition'
  | 'mustPlace'
  | 'field'
  | 'seats'
  | 'minimumFit'
  | 'mustFill'
  | 'penalties'
  | 'ruleOuts'
  | 'qualities'
  | 'kind'
  | 'penalty'
  | 'aliases'

/** `trait` names the trait or the field, where the fact is a level or a field's value. */
export const disagreement = (name: string, fact: Fact, trait = ''): Refusal =>
  new Refusal('import.inTwoTables', { name, fact, trait })

/** A key that is the same for two lists with the same items, in any order. */
export const setKey = (items: readonly (string | number)[]): string => JSON.stringify([...new Set(items)].sort())

const isBlank = (value: unknown): boolean =>
  value === '' || value === null || (Array.isArray(value) && value.length === 0)

/** What the tables of one import have said so far about one kind of record. Later ones may add, but not contradict. */
export class Agreement {
  private readonly said = new Map<string, unknown>()

  /**
   * The value that holds once this table has been heard too. An absent column (undefined) or an empty cell gives way
   * to another table's value. Two values whose keys differ are refused.
   */
  settle<T>(
    about: { readonly id: Id; readonly name: string },
    fact: Fact,
    value: T | undefined,
    keyOf: (value: T) => unknown = (same) => same,
  ): T | undefined {
    const slot = `${fact} ${about.id}`
    const earlier = this.said.get(slot) as T | undefined
    if (value === undefined) return earlier
    if (earlier === undefined || isBlank(earlier)) {
      this.said.set(slot, value)
      return value
    }
    if (!isBlank(value) && keyOf(earlier) !== keyOf(value)) throw disagreement(about.name, fact)
    return earlier
  }
}
