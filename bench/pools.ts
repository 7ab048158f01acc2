import { newCandidate, newPosition, newQuality, newSettings, newTrait, type Inputs } from '@main/domain/model'
import { seededRandom } from '@main/domain/random'
import { Workspace } from '@main/storage/workspace'

export const TRAITS = 60

export interface Size {
  readonly candidates: number
  readonly positions: number
  readonly seatsEach: number
}

export const SIZES = {
  usual: { candidates: 1_000, positions: 50, seatsEach: 4 },
  large: { candidates: 10_000, positions: 200, seatsEach: 10 },
  tenTimesLarge: { candidates: 100_000, positions: 200, seatsEach: 100 },
} satisfies Record<string, Size>

/** With ticks a person has each trait with probability 0.4. Graded people are good or weak at everything at once. */
export type Family = 'ticks' | 'graded'

/** A made-up pool in which each position weighs 10 to 18 of the traits by a random ranking. */
export function pool({ candidates, positions, seatsEach }: Size, family: Family, seed = 1): Inputs {
  const random = seededRandom(seed)
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random())
  const numbered = <T>(count: number, make: (id: number) => T): (T & { id: number })[] =>
    Array.from({ length: count }, (_, at) => ({ ...make(at + 1), id: at + 1 }))
  const traits = numbered(TRAITS, (id) => newTrait(`Trait ${id}`, 'positive'))

  return {
    traits,
    fields: [],
    rules: [],
    raters: [],
    overrides: [],
    settings: newSettings('Benchmark'),
    positions: numbered(positions, (id) => {
      const shuffled = traits.map(({ id }) => ({ id, key: random() })).sort((a, b) => a.key - b.key)
      const asked = shuffled.slice(0, 10 + Math.floor(random() * 9)).map(({ id }) => id)
      const answers = asked.slice(1).map((second, at) => ({ first: asked[at]!, second, value: random() < 0.2 ? 1 : 2 }))
      return { ...newPosition(`Position ${id}`), seats: seatsEach, qualities: asked.map(newQuality), answers }
    }),
    candidates: numbered(candidates, (id) => {
      const general = normal()
      const levels: Record<number, number> = {}
      for (const trait of traits) {
        if (family === 'graded') levels[trait.id] = Math.max(0, Math.min(4, Math.round(2 + general + 0.7 * normal())))
        else if (random() < 0.4) levels[trait.id] = 5
      }
      return { ...newCandidate(`Person ${id}`), externalId: `P${id}`, levels }
    }),
  }
}

/** The pool as a reorganisation: three wishes each, an employee for each seat, half of them must-place, and every bonus on. */
export function withRound(inputs: Inputs, seed = 3): Inputs {
  const random = seededRandom(seed)
  const { positions, candidates, settings } = inputs
  const posts = positions.flatMap(({ id, seats }) => new Array<number>(seats).fill(id))
  return {
    ...inputs,
    settings: { ...settings, wishPoints: 1000, movesFrom: 'today', moveThreshold: 500 },
    candidates: candidates.map((person, at) => {
      const wished = new Set(Array.from({ length: 3 }, () => positions[Math.floor(random() * positions.length)]!.id))
      const currentPosition = posts[at] ?? null
      return {
        ...person,
        wishes: [...wished].map((id) => [id]),
        currentPosition,
        mustPlace: currentPosition !== null && at % 2 === 0,
      }
    }),
  }
}

export function storePool(path: string, { settings, traits, raters, positions, candidates }: Inputs): void {
  const workspace = Workspace.create(path, 'Benchmark')
  workspace.edit((draft) => {
    draft.put('settings', settings)
    for (const trait of traits) draft.add('trait', trait)
    for (const rater of raters) draft.add('rater', rater)
    for (const position of positions) draft.add('position', position)
    for (const candidate of candidates) draft.add('candidate', candidate)
    return { code: 'did.import' }
  })
  workspace.close()
}
