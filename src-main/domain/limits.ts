import { LIMITS } from './constants'
import { Refusal } from './refusal'

export { LIMITS }

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[what]) throw new Refusal(`limit.${what}`, { limit: LIMITS[what] })
}

export function checkSize(candidates: number, positions: number): void {
  checkLimit('candidates', candidates)
  checkLimit('positions', positions)
  checkLimit('pairs', candidates * positions)
}
