// Amounts are added as the decimals that the manager typed, so 0.1 + 0.2 is not over 0.3.

function partsOf(value: number): { digits: bigint; places: number } {
  const [mantissa, exponent = '0'] = String(value).split('e')
  const [whole, fraction = ''] = mantissa!.split('.')
  return { digits: BigInt(whole! + fraction), places: fraction.length - Number(exponent) }
}

export const decimalPlaces = (value: number): number =>
  Number.isInteger(value) ? 0 : Math.max(partsOf(value).places, 0)

/** A value of 0 or more, in whole units of its `places`-th decimal place. Any further digits are rounded. */
export function inUnits(value: number, places: number, rounding: 'down' | 'up' = 'down'): bigint {
  const { digits, places: own } = partsOf(value)
  if (own <= places) return digits * 10n ** BigInt(places - own)
  const unit = 10n ** BigInt(own - places)
  return (rounding === 'up' ? digits + unit - 1n : digits) / unit
}

/** The sum of amounts of 0 or more, and whether it is exactly below (-1), at (0) or above (1) a limit. */
export function sumAgainst(amounts: readonly number[], limit: number): { sum: number; sign: number } {
  const places = amounts.reduce((most, amount) => Math.max(most, decimalPlaces(amount)), decimalPlaces(limit))
  const sum = amounts.reduce((total, amount) => total + inUnits(amount, places), 0n)
  const over = sum - inUnits(limit, places)
  return { sum: Math.min(Number(`${sum}e-${places}`), Number.MAX_VALUE), sign: Math.sign(Number(over)) }
}
