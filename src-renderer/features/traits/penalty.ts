/** Penalties are stored as fractions and shown in points. This one is shown where none is set. */
export const DEFAULT_POINTS = 2

export const toPoints = (penalty: number | null | undefined): number | null =>
  penalty === null || penalty === undefined ? null : Number((penalty * 100).toPrecision(12))

export const fromPoints = (points: number): number => Number((points / 100).toPrecision(12))
