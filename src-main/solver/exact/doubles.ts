/** Decimals of up to 15 digits are distinct doubles, so multiplying by a power of ten recovers their digits. */
const MOST_DIGITS = 1e15
/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, places) => Number(`1e${places}`))

/** Every double is a whole multiple of 2 to this power. */
export const LEAST_EXPONENT = -1074

/** The least power of ten that makes every value whole within 15 digits, if there is one. NaN is skipped. */
export function decimalScale(values: Float64Array): number | undefined {
  return POWERS_OF_TEN.find((scale) =>
    values.every((value) => {
      const whole = Math.round(value * scale)
      return Number.isNaN(value) || (whole / scale === value && Math.abs(whole) <= MOST_DIGITS)
    }),
  )
}

/** The double nearest to `whole × 2^exponent`. */
export function toDouble(whole: bigint, exponent: number): number {
  const rounded = Number(whole)
  if (Number.isFinite(rounded)) return rounded * 2 ** exponent
  // Too large for a double: drop the low bits, and set a sticky bit if any was set, so that rounding stays correct.
  const kept = whole >> 512n
  return toDouble(kept << 512n === whole ? kept : kept | 1n, exponent + 512)
}

/** A double as a multiple of 2^LEAST_EXPONENT. */
function toWhole(value: number): bigint {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)[0]!
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)]
  const size = exponent === 0n ? fraction : (fraction | (1n << 52n)) << (exponent - 1n)
  return value < 0 ? -size : size
}

/** The sum of `value × count`, rounded once. Decimals add up as they do on paper: 0.1 + 0.2 is 0.3. */
export function exactSum(values: Float64Array, counts: readonly number[]): number {
  const sum = (whole: (value: number) => bigint): bigint =>
    counts.reduce((total, count, at) => total + whole(values[at]!) * BigInt(count), 0n)
  const scale = decimalScale(values)
  if (scale === undefined) return toDouble(sum(toWhole), LEAST_EXPONENT)
  return Number(`${sum((value) => BigInt(Math.round(value * scale)))}e-${POWERS_OF_TEN.indexOf(scale)}`)
}
