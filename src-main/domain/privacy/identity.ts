import type { Id } from '../model'
import { nameKey } from '../names/names'

// One person can have several uids: they were deleted and entered again, or two files of format 1 were upgraded
// apart. This file decides which uids are one person.

/** What one file, the workspace or a backup, holds under a uid. */
export interface Sighting {
  readonly number: Id
  /** A bit for each state that the file can show with them in it: today, each undo step and each approved plan. */
  moments: bigint
}

/** Everything known of one uid. */
export interface Identity {
  readonly uid: string
  /** From their newest record. */
  readonly latest: { readonly id: Id; readonly name: string; readonly externalId: string }
  /** Every name and ID that they have had. */
  readonly names: string[]
  readonly ids: string[]
  /** By file; 0 is the workspace. */
  readonly sightings: Map<number, Sighting>
  /** In today's list of candidates. */
  present: boolean
  /** Some history shows them being entered, so that `names` is known to be complete. */
  seenEntered: boolean
  /** Hashes of their notes and levels, for a uid from format 1. */
  readonly clues: Set<number>
}

/** The grounds for taking two uids as one person, weakest first. */
export const LINK = { none: 0, name: 1, id: 2, format1: 3 } as const
type Link = (typeof LINK)[keyof typeof LINK]

/** The number that a person had in format 1, which the upgrade puts in their uid. */
export const format1Number = (uid: string): string | undefined => /^f1-(\d+)-/.exec(uid)?.[1]

const overlap = <T>(a: Iterable<T>, b: Iterable<T>): boolean => !new Set(a).isDisjointFrom(new Set(b))
const keysOf = (texts: readonly string[]): string[] => texts.map(nameKey)
const wordsOf = ({ names }: Identity): string[] => keysOf(names).flatMap((name) => name.split(' '))

export function linkBetween(a: Identity, b: Identity): Link {
  // As an import tells: by ID where both have one, else by name.
  const bothHaveIds = a.ids.length > 0 && b.ids.length > 0
  const sameId = overlap(keysOf(a.ids), keysOf(b.ids))
  const sameName = !bothHaveIds && overlap(keysOf(a.names), keysOf(b.names))
  if (format1Number(a.uid) !== undefined && format1Number(a.uid) === format1Number(b.uid)) {
    // Copies gave one number to different people, so it needs support. A rename can be older than the undo history.
    const mayBeRenamed =
      !(a.seenEntered && b.seenEntered) && (!bothHaveIds || overlap(keysOf(a.names), keysOf(b.names)))
    if (sameId || sameName || (mayBeRenamed && (overlap(a.clues, b.clues) || overlap(wordsOf(a), wordsOf(b)))))
      return LINK.format1
  }
  return sameId ? LINK.id : sameName ? LINK.name : LINK.none
}

/** Two who were ever in the list together are two people, however alike. */
const stoodTogether = (a: Identity, b: Identity): boolean =>
  [...a.sightings].some(([file, { moments }]) => (moments & (b.sightings.get(file)?.moments ?? 0n)) !== 0n)

/** Returns a function that finds all the uids of one person, on grounds no weaker than `weakest`. */
export function personFinder(everyone: readonly Identity[]): (start: Identity, weakest?: Link) => Identity[] {
  const tagsOf = ({ uid, names, ids }: Identity): string[] => [
    ...keysOf(names).map((name) => `name ${name}`),
    ...keysOf(ids).map((id) => `id ${id}`),
    `number ${format1Number(uid) ?? uid}`,
  ]
  const byTag = new Map<string, Identity[]>()
  for (const one of everyone) for (const tag of tagsOf(one)) (byTag.get(tag) ?? byTag.set(tag, []).get(tag)!).push(one)
  const alike = (one: Identity): Identity[] => tagsOf(one).flatMap((tag) => byTag.get(tag)!)

  return (start, weakest = LINK.name) => {
    const person = [start]
    /** Zero unless nobody else in today's list has as good a claim. */
    function claimOn(other: Identity): number {
      if (other.present || person.some((own) => own === other || stoodTogether(own, other))) return LINK.none
      const link = Math.max(...person.map((own) => linkBetween(own, other)))
      const isRival = (rival: Identity): boolean =>
        rival.present && rival !== start && !stoodTogether(rival, other) && linkBetween(rival, other) >= link
      return link < weakest || alike(other).some(isRival) ? LINK.none : link
    }
    for (;;) {
      const claims = [...new Set(person.flatMap(alike))].map((other) => ({ other, link: claimOn(other) }))
      const [best] = claims.filter(({ link }) => link > LINK.none).sort((a, b) => b.link - a.link)
      if (!best) return person
      person.push(best.other)
    }
  }
}
