/** A number as the decimal that a person would write for it: digits × 10^exponent. */
function decimalOf(value: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent] = value.toExponential().split('e') as [string, string]
  const [whole, fraction = ''] = mantissa.split('.')
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}

/**
 * Fixed-point arithmetic: `whole` scales a decimal to an integer and `number` scales it back, so 0.3 − 0.1 − 0.2 is 0.
 */
export interface Decimals {
  whole(value: number): bigint
  /** Plain digits with a point. Very long numbers are cut to an exponent form, led by ≈ if digits are lost. */
  text(whole: bigint): string
  number(whole: bigint): number
}

const MAX_PLAIN_LENGTH = 21

export function decimalsFor(values: readonly number[]): Decimals {
  const places = values.reduce((most, value) => Math.max(most, -decimalOf(value).exponent), 0)
  return {
    whole(value) {
      const { digits, exponent } = decimalOf(value)
      return digits * 10n ** BigInt(exponent + places)
    },
    text(whole) {
      const [sign, digits] = whole < 0n ? ['-', String(-whole)] : ['', String(whole)]
      const padded = digits.padStart(places + 1, '0')
      const point = padded.length - places
      const plain = `${padded.slice(0, point)}.${padded.slice(point)}`.replace(/\.?0*$/, '')
      if (plain.length <= MAX_PLAIN_LENGTH) return sign + plain
      const mantissa = `${digits[0]}.${digits.slice(1, 5)}`.replace(/\.?0*$/, '')
      return `${/[1-9]/.test(digits.slice(5)) ? '≈' : ''}${sign}${mantissa}e${digits.length - 1 - places}`
    },
    number: (whole) => Number(`${whole}e-${places}`),
  }
}
