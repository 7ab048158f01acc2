import { MAX_LEVEL, type Candidate, type Field } from './model'

type Scale = NonNullable<Field['scale']>

/** Level 0 at `bottom` and level 5 at `top`, in proportion between, to a hundredth. */
export function levelOnScale({ bottom, top }: Scale, value: number): number {
  const share = Math.min(Math.max((value - bottom) / (top - bottom), 0), 1)
  return Math.round(share * MAX_LEVEL * 100) / 100
}

/**
 * The person with the level that their value gives. Clearing the value clears the level, and someone who had no value
 * `before` either keeps what they were rated. The same object comes back if nothing changes.
 */
export function withFieldLevel(person: Candidate, before: Candidate | undefined, { id, scale }: Field): Candidate {
  const value = person.fields[id]
  if (!scale || (value === undefined && before?.fields[id] === undefined)) return person
  const level = typeof value === 'number' ? levelOnScale(scale, value) : undefined
  const { [scale.traitId]: held, ...others } = person.levels
  if (held === level) return person
  return { ...person, levels: level === undefined ? others : { ...others, [scale.traitId]: level } }
}
