/** What a file holds breaks the format's rules. Nothing else is ever reported as damage. */
export class Damage extends Error {}

export function ensure(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Damage(`Unsound ${what}`)
}

export function parseStored(json: string, what: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    throw new Damage(`Unsound ${what}`)
  }
}
