/** For 3 to 15 qualities: Saaty, Theory and Applications of the Analytic Network Process (2005), as quoted by AHPy. */
const SAATY = [0.52, 0.89, 1.11, 1.25, 1.35, 1.4, 1.45, 1.49, 1.52, 1.54, 1.56, 1.58, 1.59]

/** For 16 to 39 qualities: Alonso and Lamata (2006), whose fitted line serves above that. */
const ALONSO_LAMATA = [
  1.5978, 1.6086, 1.6181, 1.6265, 1.6341, 1.6409, 1.647, 1.6526, 1.6577, 1.6624, 1.6667, 1.6706, 1.6743, 1.6777, 1.6809,
  1.6839, 1.6867, 1.6893, 1.6917, 1.694, 1.6962, 1.6982, 1.7002, 1.702,
]

const TABLE = [...SAATY, ...ALONSO_LAMATA]

/** The mean consistency index of tables filled in at random, for three qualities or more. */
export const randomIndex = (count: number): number => TABLE[count - 3] ?? (1.7699 * count - 4.3513) / (count - 1)
