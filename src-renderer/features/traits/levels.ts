export const LEVELS = [0, 1, 2, 3, 4, 5] as const
