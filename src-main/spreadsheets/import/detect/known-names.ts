import { MAX_LEVEL, type Inputs } from '../../../domain/model'
import { nameKey } from '../../../domain/names/names'
import type { Cell } from '../../grid/cells'
import type { TableRecords } from '../staffing/records'

/** The names that the workspace and the tables read so far hold. They help to tell what the next table is. */
export class KnownNames {
  /** Each name and alias, with the key of its trait's own name. */
  private readonly traits = new Map<string, string>()
  private readonly positions: Set<string>
  private people: Set<string> | undefined

  constructor(private readonly stored: Pick<Inputs, 'traits' | 'positions' | 'candidates'>) {
    for (const { name, aliases } of stored.traits) this.addTrait(name, aliases)
    this.positions = new Set(stored.positions.map(({ name }) => nameKey(name)))
  }

  readonly isTrait = (name: Cell): boolean => this.traits.has(nameKey(String(name)))
  readonly isPosition = (name: Cell): boolean => this.positions.has(nameKey(String(name)))
  readonly isPerson = (name: Cell): boolean => {
    this.people ??= new Set(
      this.stored.candidates.flatMap(({ name, externalId }) => [name, externalId || name].map(nameKey)),
    )
    return this.people.has(nameKey(String(name)))
  }

  /** The same for all the names of one trait. */
  traitKey(name: string): string {
    return this.traits.get(nameKey(name)) ?? nameKey(name)
  }

  /** Whether anybody is graded, rather than just ticked, in any of these traits. */
  haveLevels(names: readonly string[]): boolean {
    const keys = new Set(names.map(nameKey))
    return this.stored.traits
      .filter(({ name, aliases }) => [name, ...aliases].some((one) => keys.has(nameKey(one))))
      .some(({ id }) => this.stored.candidates.some(({ levels }) => (levels[id] ?? 0) % MAX_LEVEL !== 0))
  }

  learn({ traits = [], positions = [] }: TableRecords): void {
    for (const { name, aliases = [] } of traits) this.addTrait(name, aliases)
    for (const { name, qualities = [] } of positions) {
      this.positions.add(nameKey(name))
      for (const quality of qualities) this.addTrait(quality.name, [])
    }
  }

  private addTrait(name: string, aliases: readonly string[]): void {
    const key = this.traitKey(name)
    for (const one of [name, ...aliases]) this.traits.set(nameKey(one), key)
  }
}
