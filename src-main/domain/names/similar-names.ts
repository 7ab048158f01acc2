import { nameKey } from './names'

/** Longer names are compared by their start, which bounds the work. */
const COMPARED = 48
/** Where more names than this share a form, they are a numbered or lettered series rather than typos. */
const CROWD = 12

interface Form {
  /** The words without punctuation, in their order and sorted. */
  readonly joined: string
  readonly sorted: string
  /** What tells `Python 2` from `Python 3`, `C#` from `C++` and `Licence B` from `Licence C`. */
  readonly marks: string
}

const LOOKALIKES: Readonly<Record<string, string>> = { а: 'a', е: 'e', о: 'o', р: 'p', с: 'c', у: 'y', х: 'x', к: 'k' }

function formOf(name: string): Form {
  const plain = nameKey(name)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[аеорсухк]/g, (letter) => LOOKALIKES[letter]!)
  const words = (plain.match(/[\p{L}+#]+|\p{N}+/gu) ?? []).filter((word) => !/^(and|ms|skills?)$/.test(word))
  return {
    joined: words.join(''),
    sorted: words.toSorted().join(''),
    marks: words
      .filter((word) => /^(.|[ivx]+|\p{N}+)$|[+#]/u.test(word))
      .toSorted()
      .join(' '),
  }
}

/** Edits between two texts, a swap of neighbours counting as one. */
function distance(a: string, b: string): number {
  let [older, old] = [[] as number[], Array.from({ length: b.length + 1 }, (_, at) => at)]
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(old[j]! + 1, row[j - 1]! + 1, old[j - 1]! + Number(a[i - 1] !== b[j - 1]))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j]!, older[j - 2]! + 1)
    }
    ;[older, old] = [old, row]
  }
  return old[b.length]!
}

/** How far apart two names are, or undefined if they do not look the same. Short names must be closer. */
function gap(a: Form, b: Form): number | undefined {
  if (a.joined === b.joined || a.sorted === b.sorted) return 0
  const [short, long] = [Math.min(a.joined.length, b.joined.length), Math.max(a.joined.length, b.joined.length)]
  if (a.marks !== b.marks || long < 5 || a.joined[0] !== b.joined[0]) return undefined
  const edits = distance(a.joined, b.joined)
  return edits <= (short < 12 ? 1 : 2) ? edits : undefined
}

/** Two names within one slip of each other share one of these keys, so no name is compared with all the others. */
function keysOf({ joined, sorted }: Form): Set<string> {
  const start = joined.slice(0, COMPARED)
  const keys = new Set(joined ? [start, sorted] : [])
  if (start.length >= 5) for (let at = 1; at < start.length; at++) keys.add(start.slice(0, at) + start.slice(at + 1))
  if (start.length >= 12) keys.add(start.slice(0, -2))
  return keys
}

/** Finds near matches: a typo, a plural, other punctuation, accents or word order. They are suggestions, never proof. */
export class SimilarNames<Item> {
  private readonly byKey = new Map<string, { form: Form; item: Item }[]>()

  add(name: string, item: Item): void {
    const entry = { form: formOf(name), item }
    for (const key of keysOf(entry.form)) {
      const entries = this.byKey.get(key)
      if (entries) entries.push(entry)
      else this.byKey.set(key, [entry])
    }
  }

  /** The closest first. */
  like(name: string): Item[] {
    const form = formOf(name)
    const near = new Set([...keysOf(form)].flatMap((key) => this.byKey.get(key)?.slice(0, CROWD) ?? []))
    const found = [...near].flatMap((entry) => {
      const edits = gap(form, entry.form)
      return edits === undefined ? [] : { item: entry.item, edits }
    })
    return [...new Set(found.sort((a, b) => a.edits - b.edits).map(({ item }) => item))]
  }
}

/** Each pair of items whose names look the same, the earlier one first. */
export function similarPairs<Item>(items: readonly Item[], nameOf: (item: Item) => string): [Item, Item][] {
  const earlier = new SimilarNames<Item>()
  return items.flatMap((item) => {
    const pairs = earlier.like(nameOf(item)).map((other): [Item, Item] => [other, item])
    earlier.add(nameOf(item), item)
    return pairs
  })
}
