import type { Translator } from '@locales'
import type { Database } from 'better-sqlite3'
import { byId, type ScoreTable } from '../../domain/model'
import { disclose, type Disclosure } from '../../domain/privacy/disclosure'
import { RELATED_KINDS, standingIn, type Dossier } from '../../domain/privacy/dossier'
import { isFreeText, ownerOf, textsIn } from '../../domain/privacy/erase-record'
import { mentionsOf } from '../../domain/privacy/mentions'
import type { Progress } from '../../domain/progress'
import type { Lookup } from '../../domain/records/description'
import { lookupIn } from '../../domain/records/lookup'
import { descriptionOf, type Kind, type RecordSource } from '../../domain/records/records'
import { sentenceOf } from '../../domain/rules/names'
import { asDamagedOnError } from '../../storage/file/file-faults'
import type { Person } from '../../storage/privacy/find-person'
import { readCopies } from '../../storage/privacy/stored-copies'
import { approvedPlanOf, snapshotReader } from '../../storage/records/approvals'
import { PARTS, versionsIn, type Part } from '../../storage/records/stored-records'
import type { Workspace } from '../../storage/workspace'

const OWNED_KINDS: readonly Kind[] = ['candidate', ...RELATED_KINDS]

/** `items` once each, without those among `told`. */
function fresh(items: readonly Disclosure[], told: readonly Disclosure[]): Disclosure[] {
  const left = new Map(items.map((item) => [JSON.stringify(item.data), item]))
  for (const { data } of told) left.delete(JSON.stringify(data))
  return [...left.values()]
}

function scoresIn(table: ScoreTable, isTheirs: (label: string) => boolean): Dossier['scoreTables'] {
  const { name, rowLabels, columnLabels, cells } = table
  const along = (
    own: readonly string[],
    across: readonly string[],
    cell: (own: number, across: number) => number | null,
  ): Dossier['scoreTables'] =>
    own.flatMap((label, at) =>
      isTheirs(label) ? { table: name, scores: across.map((label, other) => ({ label, value: cell(at, other) })) } : [],
    )
  return [
    ...along(rowLabels, columnLabels, (row, column) => cells[row]![column] ?? null),
    ...along(columnLabels, rowLabels, (column, row) => cells[row]![column] ?? null),
  ]
}

/** Names a trait or position as the given parts of a file last did, the first of them that has it. */
function lookupInFile(db: Database, parts: readonly Part[]): Lookup {
  const sourceOf = (part: Part): RecordSource => {
    const found = new Map<string, unknown>()
    return {
      all: (kind) => versionsIn(db, part, kind),
      find(kind, id) {
        const key = `${kind} ${id}`
        if (!found.has(key)) found.set(key, versionsIn(db, part, kind, { field: 'id', values: [id] })[0])
        return found.get(key) as undefined
      },
    }
  }
  return lookupIn(...parts.map(sourceOf))
}

/** Every version of the person's records in the workspace and its backups, by kind. */
function allVersions(
  workspace: Workspace,
  person: Person,
  words: Translator,
  progress: Progress,
): Map<Kind, Disclosure[]> {
  const found = new Map(OWNED_KINDS.map((kind) => [kind, [] as Disclosure[]]))
  function collect(db: Database, file: number): void {
    for (const part of Object.keys(PARTS) as Part[]) {
      const lookup = lookupInFile(db, part === 'approval' ? ['approval'] : ['current', 'history'])
      for (const [kind, list] of found) {
        const theirs = { field: descriptionOf(kind).owner!, values: [...person.numbers[file]!] }
        for (const record of versionsIn(db, part, kind, theirs)) list.push(disclose(kind, record, lookup, words))
      }
    }
  }
  readCopies(workspace, person.copies, progress, collect, (file) => person.numbers[file]!.size > 0)
  return found
}

function inApprovedPlans({ db, records }: Workspace, person: Person, words: Translator): Dossier['approvedPlans'] {
  // A deleted approval is still held for as long as undo can bring it back.
  const approvals = byId([...versionsIn(db, 'history', 'approval').reverse(), ...records.all('approval')])
  const read = snapshotReader(db)
  return [...approvals.values()]
    .sort((a, b) => a.id - b.id)
    .flatMap(({ id, name, approvedAt }) => {
      const snapshot = read(id)
      const plan = snapshot && approvedPlanOf(snapshot)
      const standings = [...person.numbers[0]!].flatMap(
        (own) => (plan && standingIn(plan, plan.records, own, words)) ?? [],
      )
      return standings.map((standing) => ({ plan: name, approvedAt, ...standing }))
    })
}

export function dossierOf(workspace: Workspace, person: Person, words: Translator, progress: Progress): Dossier {
  const { records, currentPlan: plan, path } = workspace
  const numbers = person.numbers[0]!
  const [current = null] = [...numbers].flatMap((own) => standingIn(plan, records, own, words) ?? [])
  const approvedPlans = asDamagedOnError(path, () => inApprovedPlans(workspace, person, words))
  const told = [...(current ? [current] : []), ...approvedPlans]
  const versions = allVersions(workspace, person, words, progress)

  const { redact, isLabelOf } = mentionsOf(person, person.others, '')
  const aboutOthers = OWNED_KINDS.flatMap((kind) =>
    records.all(kind).flatMap((one) => (numbers.has(ownerOf(kind, one)!) ? [] : textsIn(kind, one, isFreeText))),
  )
  const inRules = records
    .all('rule')
    .filter(
      ({ people, value }) =>
        people.some((id) => numbers.has(id)) || (typeof value === 'string' && redact(value) !== value),
    )
    .map((rule) => words.say(sentenceOf(rule, plan.matrix.inputs)))
  const earlier = (kind: Kind): Disclosure[] =>
    fresh(
      versions.get(kind)!,
      told.flatMap(({ person, related }) => related.get(kind) ?? person),
    )
  return {
    name: person.latest.name,
    workspace: records.settings.name,
    exportedAt: new Date().toISOString(),
    current,
    approvedPlans,
    earlierVersions: earlier('candidate'),
    earlierRelated: new Map(RELATED_KINDS.map((kind) => [kind, earlier(kind)])),
    scoreTables: records.all('scoreTable').flatMap((table) => scoresIn(table, isLabelOf)),
    mentions: [...aboutOthers.filter((text) => redact(text) !== text), ...inRules],
  }
}
