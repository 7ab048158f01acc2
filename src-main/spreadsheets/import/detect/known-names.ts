import { MAX_LEVEL, type Field, type Inputs } from '../../../domain/model'
import { nameKey } from '../../../domain/names/names'
import { positionsCalled } from '../../../domain/names/positions'
import type { Cell } from '../../grid/cells'
import { matchPositions, type NamedPosition } from '../match-positions'
import type { CandidateRecord, PositionRecord, TableRecords } from '../staffing/records'

/** The names that the workspace and the tables read so far hold. They help to tell what the next table is. */
export class KnownNames {
  /** Each name and alias, with the key of its trait's own name. */
  private readonly traits = new Map<string, string>()
  private readonly positionTables: (readonly PositionRecord[])[] = []
  private matched: readonly NamedPosition[] | undefined
  private readonly candidateTables: (readonly CandidateRecord[])[] = []
  private readonly wantedFields = new Set<string>()
  private people: Set<string> | undefined

  constructor(private readonly stored: Pick<Inputs, 'traits' | 'positions' | 'candidates' | 'fields'>) {
    for (const { name, aliases } of stored.traits) this.addTrait(name, aliases)
  }

  /** The positions as they will be called after the import. */
  get positions(): readonly NamedPosition[] {
    return (this.matched ??= matchPositions(this.stored.positions, this.positionTables).positions)
  }

  readonly isTrait = (name: Cell): boolean => this.traits.has(nameKey(String(name)))
  readonly isPosition = (name: Cell): boolean => positionsCalled(this.positions, String(name)).length > 0
  readonly isPerson = (name: Cell): boolean => {
    this.people ??= new Set(
      [this.stored.candidates, ...this.candidateTables]
        .flat()
        .flatMap(({ name, externalId }) => [name, externalId || name].map(nameKey)),
    )
    return this.people.has(nameKey(String(name)))
  }

  field(name: string): Field | undefined {
    const key = nameKey(name)
    return this.stored.fields.find((field) => nameKey(field.name) === key)
  }

  /** Has the columns with these headers kept as fields, since a rule or a check names them. A known trait stays one. */
  keepAsFields(names: readonly string[]): this {
    for (const name of names) this.wantedFields.add(nameKey(name))
    return this
  }

  readonly isWantedField = (name: string): boolean => this.wantedFields.has(nameKey(name))

  /** The same for all the names of one trait. */
  traitKey(name: string): string {
    return this.traits.get(nameKey(name)) ?? nameKey(name)
  }

  /** Whether anybody is graded, rather than just ticked, in any of these traits. */
  haveLevels(names: readonly string[]): boolean {
    const keys = new Set(names.map(nameKey))
    return this.stored.traits
      .filter(({ name, aliases }) => [name, ...aliases].some((one) => keys.has(nameKey(one))))
      .some(({ id }) =>
        this.stored.candidates.some(({ levels, ratings }) =>
          [levels, ...Object.values(ratings)].some((own) => (own[id] ?? 0) % MAX_LEVEL !== 0),
        ),
      )
  }

  learn({ traits = [], positions = [], candidates = [] }: TableRecords): void {
    for (const { name, aliases = [] } of traits) this.addTrait(name, aliases)
    for (const { qualities = [] } of positions) for (const quality of qualities) this.addTrait(quality.name, [])
    if (positions.length > 0) {
      this.positionTables.push(positions)
      this.matched = undefined
    }
    if (candidates.length > 0) {
      this.candidateTables.push(candidates)
      this.people = undefined
    }
  }

  private addTrait(name: string, aliases: readonly string[]): void {
    const key = this.traitKey(name)
    for (const one of [name, ...aliases]) this.traits.set(nameKey(one), key)
  }
}
