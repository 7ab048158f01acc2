import type { Database } from 'better-sqlite3'
import type { Comments, Id, Rater } from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { isLabel, type Erasure } from '../../domain/privacy/erase-record'
import { mentionsOf } from '../../domain/privacy/mentions'
import type { Progress } from '../../domain/progress'
import { idsIn } from '../../domain/records/kinds/candidate-ratings'
import { Refusal } from '../../domain/refusal'
import { PARTS, rewriteRecords, versionsIn, type Part } from '../records/stored-records'
import type { Workspace } from '../workspace'
import { eraseFromBackups, finishErasing, textsOf, type Erased } from './erase'
import { eraseFromFile } from './erase-from-file'
import { readCopies, storedCopiesOf, type StoredCopy } from './stored-copies'

// Erasing a rater takes their name and their comments. Their ratings are about the candidates and stay under a stand-in,
// so no plan changes. Copies can give one number to different raters, so across files they are known by name.

/** Every version of every rater, for each copy. The workspace's come first, and today's first among them. */
function ratersIn(workspace: Workspace, copies: readonly StoredCopy[], progress: Progress): Rater[][] {
  const found = copies.map((): Rater[] => [])
  readCopies(workspace, copies, progress, (db, file) => {
    found[file] = (Object.keys(PARTS) as Part[]).flatMap((part) => versionsIn(db, part, 'rater'))
  })
  return found
}

/** A rater's numbers in each copy, and all the names that they have had. Nobody else on today's panel is taken for them. */
function findRater(
  name: string,
  today: readonly Rater[],
  files: readonly Rater[][],
): { names: string[]; numbers: Set<Id>[] } {
  const others = today.filter((rater) => nameKey(rater.name) !== nameKey(name))
  const [otherKeys, otherIds] = [new Set(others.map(({ name }) => nameKey(name))), new Set(others.map(({ id }) => id))]
  const names = new Set([name])
  const numbers = files.map((versions, file) => {
    const keys = new Set([...names].map(nameKey))
    const named = new Set(versions.flatMap(({ id, name }) => (keys.has(nameKey(name)) ? id : [])))
    const became = (id: Id): boolean =>
      otherIds.has(id) && (file === 0 || files[0]!.some((old) => old.id === id && keys.has(nameKey(old.name))))
    const own = new Set([...named].filter((id) => !became(id)))
    for (const { id, name } of versions) if (own.has(id) && !otherKeys.has(nameKey(name))) names.add(name)
    return own
  })
  return { names: [...names], numbers }
}

export function formerRaters(
  home: string,
  workspace: Workspace,
  standInFor: (number: Id) => string,
  progress: Progress,
): string[] {
  const today = workspace.records.all('rater')
  const files = ratersIn(workspace, storedCopiesOf(home, workspace), progress)
  const listed = new Set(today.flatMap(({ name }) => findRater(name, today, files).names.map(nameKey)))
  return files.flat().flatMap(({ id, name }) => {
    if (listed.has(nameKey(name)) || name === standInFor(id)) return []
    for (const alias of findRater(name, today, files).names) listed.add(nameKey(alias))
    return name
  })
}

function eraseRecords(db: Database, numbers: ReadonlySet<Id>, standInFor: (number: Id) => string): void {
  rewriteRecords(db, 'rater', (rater) => (numbers.has(rater.id) ? { ...rater, name: standInFor(rater.id) } : rater))
  rewriteRecords(db, 'candidate', (person) => {
    const comments = (person.comments ?? {}) as Comments
    if (!idsIn(comments).some((id) => numbers.has(id))) return person
    return { ...person, comments: Object.fromEntries(Object.entries(comments).filter(([id]) => !numbers.has(+id))) }
  })
}

export function eraseRater(
  home: string,
  workspace: Workspace,
  name: string,
  standInFor: (number: Id) => string,
  progress: Progress,
): Erased {
  const done = workspace.rewrite((db) => {
    const { records, plan: before } = workspace
    const copies = storedCopiesOf(home, workspace)
    const { names, numbers } = findRater(name, records.all('rater'), ratersIn(workspace, copies, progress))
    const [number] = numbers.flatMap((own) => [...own])
    if (number === undefined) throw new Refusal('error.gone')
    const otherRaters = records.all('rater').filter(({ id }) => !numbers[0]!.has(id))
    const others = [...otherRaters, ...records.all('candidate')].map((other) => other.name)
    const standIn = standInFor(number)
    const erasure: Erasure = {
      standIn,
      numbers: new Set(),
      mentions: mentionsOf({ names, ids: [] }, others, standIn),
      labelsInUse: textsOf(records, isLabel).difference(new Set(names)),
    }
    function clean(copy: Database, file: number): void {
      eraseRecords(copy, numbers[file]!, standInFor)
      eraseFromFile(copy, names, erasure)
    }
    clean(db, 0)
    return () => ({ erasure, before, backupsDeleted: eraseFromBackups(home, workspace, copies, clean, progress) })
  }, progress)
  return finishErasing(workspace, done)
}
