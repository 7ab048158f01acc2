/** Two multiplicative lanes, for 64 bits. It guards against chance, not against forgery: stored plans are checked too. */
function hashOfWords(words: ArrayLike<number>): string {
  let [low, high] = [0x811c9dc5 | 0, 0x9e3779b9 | 0]
  for (let at = 0; at < words.length; at++) {
    low = Math.imul(low ^ words[at]!, 0x2c1b3c6d)
    low ^= low >>> 15
    high = Math.imul(high ^ low, 0x85ebca6b)
    high ^= high >>> 13
  }
  return [low, high].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('')
}

/** A short text that differs, but for chance, between values that differ. It takes JSON and typed arrays. */
export function fingerprintOf(value: unknown): string {
  const known = new Map<unknown, string>()
  const text = JSON.stringify(value, (_, part: unknown) => {
    if (!ArrayBuffer.isView(part)) return part
    const words = part instanceof Float64Array ? new Int32Array(part.buffer) : (part as Int32Array)
    return known.get(part) ?? known.set(part, hashOfWords(words)).get(part)
  })
  return hashOfWords(new TextEncoder().encode(text))
}
