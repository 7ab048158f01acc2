import { DEFAULT_PENALTY } from '@main/domain/constants'

/** Penalties are stored as fractions and shown in points. */
export const toPoints = (penalty: number | null | undefined): number | null =>
  penalty === null || penalty === undefined ? null : Number((penalty * 100).toPrecision(12))

export const DEFAULT_POINTS = toPoints(DEFAULT_PENALTY)!

export const fromPoints = (points: number): number => Number((points / 100).toPrecision(12))
