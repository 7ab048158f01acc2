import { Refusal } from './refusal'

export const LIMITS = {
  candidates: 200_000,
  positions: 5_000,
  pairs: 50_000_000,
  qualities: 200,
  seats: 1_000_000,
  fileMegabytes: 200,
  unpackedMegabytes: 1_024,
  nameLength: 300,
  noteLength: 10_000,
} as const

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[what]) throw new Refusal(`limit.${what}`, { limit: LIMITS[what] })
}

export function checkSize(candidates: number, positions: number): void {
  checkLimit('candidates', candidates)
  checkLimit('positions', positions)
  checkLimit('pairs', candidates * positions)
}
