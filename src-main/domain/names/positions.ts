import { Refusal, type Fault } from '../refusal'
import { nameKey, someOf } from './names'

// A position is known by its name and department together.

interface Named {
  readonly id: number
  readonly name: string
  readonly department: string
}

/** Two positions with the same key are the same position. */
export const positionKey = ({ name, department }: Omit<Named, 'id'>): string =>
  `${nameKey(name)}\n${nameKey(department)}`

const withDepartment = ({ name, department }: Named): string => (department ? `${name} (${department})` : name)

const namesakesIn = new WeakMap<readonly Named[], Map<string, Named[]>>()

/** What to call a position: its name, or `Supervisor (Yard)` where another has that name too. */
export function positionLabel(positions: readonly Named[], position: Named): string {
  if (!position.department) return position.name
  if (!namesakesIn.has(positions))
    namesakesIn.set(
      positions,
      Map.groupBy(positions, ({ name }) => nameKey(name)),
    )
  const namesakes = namesakesIn.get(positions)!.get(nameKey(position.name))
  return namesakes?.some(({ id }) => id !== position.id) ? withDepartment(position) : position.name
}

/** The label of a matrix column, or null for someone who is not placed. */
export const labelAt = (positions: readonly Named[], column: number): string | null =>
  positions[column] ? positionLabel(positions, positions[column]) : null

const textKey = (text: string): string => nameKey(text).replace(/ ?([()]) ?/g, '$1')
const spellingsIn = new WeakMap<readonly Named[], Map<string, Named[]>[]>()

/** The positions that a text can mean: by label, else by name, else as `Name (Department)`. */
export function positionsCalled<Position extends Named>(
  positions: readonly Position[],
  text: string,
): readonly Position[] {
  if (!spellingsIn.has(positions)) {
    const spellings = [(one: Named) => positionLabel(positions, one), ({ name }: Named) => name, withDepartment]
    spellingsIn.set(
      positions,
      spellings.map((spell) => Map.groupBy(positions, (one) => textKey(spell(one)))),
    )
  }
  const key = textKey(text)
  return (spellingsIn
    .get(positions)!
    .find((spelled) => spelled.has(key))
    ?.get(key) ?? []) as Position[]
}

/** The one position that a text means, or undefined. If it can mean several, the refusal lists them. */
export function findPosition<Position extends Named>(
  positions: readonly Position[],
  text: string,
  where?: Pick<Fault, 'field' | 'place'>,
): Position | undefined {
  const found = positionsCalled(positions, text)
  if (found.length < 2) return found[0]
  throw new Refusal('error.whichPosition', { name: text, choices: someOf(found.map(withDepartment)) }, where)
}
