import type { Answer } from './weighing'

/**
 * An answer whose `first` and `second` are indexes into a list of qualities, not trait ids. In points, its value is 2
 * if the first matters more, 1 if they are equal and 0 if the second matters more.
 */
export type Judgement = Answer
export type Pair = Omit<Answer, 'value'>

/**
 * The transitive closure of answers in points. `leads(a, b)` is true when a chain of "at least as important" runs from
 * a to b.
 */
export class Chains {
  private readonly bits: readonly bigint[]
  /** For each quality, a bit set of the qualities that it leads. */
  private readonly reach: bigint[]

  constructor(count: number, judgements: readonly Judgement[]) {
    this.bits = Array.from({ length: count }, (_, at) => 1n << BigInt(at))
    this.reach = [...this.bits]
    for (const judgement of judgements) this.add(judgement)
  }

  leads(a: number, b: number): boolean {
    return (this.reach[a]! & this.bits[b]!) !== 0n
  }

  /** Whether the answers imply how a and b compare. */
  settles(a: number, b: number): boolean {
    return this.leads(a, b) || this.leads(b, a)
  }

  /** The points of a against b. Chains both ways, or none, make them equal. */
  points(a: number, b: number): number {
    return 1 + Number(this.leads(a, b)) - Number(this.leads(b, a))
  }

  add({ first, second, value }: Judgement): void {
    if (value >= 1) this.link(first, second)
    if (value <= 1) this.link(second, first)
  }

  /** Adds a judgement unless the others already imply it. Returns whether it was added. */
  extend(judgement: Judgement): boolean {
    const { first, second, value } = judgement
    if (this.settles(first, second) && this.points(first, second) === value) return false
    this.add(judgement)
    return true
  }

  private link(from: number, to: number): void {
    if (this.leads(from, to)) return
    for (const at of this.reach.keys()) if (this.leads(at, from)) this.reach[at]! |= this.reach[to]!
  }
}

/** The indexes 0 to count − 1. */
export const places = (count: number): number[] => Array.from({ length: count }, (_, at) => at)

export const samePair = (a: Pair, b: Pair): boolean =>
  (a.first === b.first && a.second === b.second) || (a.first === b.second && a.second === b.first)

/** The same for a pair in either order. */
export const pairKey = (a: number, b: number): string => (a < b ? `${a} ${b}` : `${b} ${a}`)

/** Turns trait ids into indexes into `traitIds`. Answers about other traits are left out. */
export function byPlace<P extends Pair>(traitIds: readonly number[], answers: readonly P[]): P[] {
  const index = new Map(traitIds.map((id, at) => [id, at]))
  return answers.flatMap((answer) => {
    const [first, second] = [index.get(answer.first), index.get(answer.second)]
    return first === undefined || second === undefined ? [] : { ...answer, first, second }
  })
}

/** The reverse of `byPlace`. */
export const byTrait = <P extends Pair>(traitIds: readonly number[], judgements: readonly P[]): P[] =>
  judgements.map((one) => ({ ...one, first: traitIds[one.first]!, second: traitIds[one.second]! }))
