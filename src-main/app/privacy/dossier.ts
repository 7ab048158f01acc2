import type { Translator } from '@locales'
import { decisionOf, particularsOf, standingIn, type Dossier, type Standing } from '../../domain/dossier'
import { byId, type ScoreTable } from '../../domain/model'
import { readApproved } from '../../storage/records/approvals'
import { redactorFor } from '../../storage/privacy/erase'
import { asDamagedOnError } from '../../storage/file/file-faults'
import { pastRecords } from '../../storage/privacy/stored-copies'
import type { Person } from '../../storage/privacy/find-person'
import type { Workspace } from '../../storage/workspace'

/** `items` once each, without those among `told`. */
function fresh<T>(items: readonly T[], told: readonly T[]): T[] {
  const left = new Map(items.map((item) => [JSON.stringify(item), item]))
  for (const item of told) left.delete(JSON.stringify(item))
  return [...left.values()]
}

function scoresIn(table: ScoreTable, namesThem: (text: string) => boolean): Dossier['scoreTables'] {
  const { name, rowLabels, columnLabels, cells } = table
  const along = (
    own: readonly string[],
    across: readonly string[],
    cell: (own: number, across: number) => number | null,
  ): Dossier['scoreTables'] =>
    own.flatMap((label, at) =>
      namesThem(label)
        ? { table: name, scores: across.map((label, other) => ({ label, value: cell(at, other) })) }
        : [],
    )
  return [
    ...along(rowLabels, columnLabels, (row, column) => cells[row]![column] ?? null),
    ...along(columnLabels, rowLabels, (column, row) => cells[row]![column] ?? null),
  ]
}

export function dossierOf(workspace: Workspace, person: Person, words: Translator): Dossier {
  const { records, db, path } = workspace
  const { ids } = person.traces[0]!
  const current = standingIn(workspace.plan, person.latest.id, words)

  // A deleted approval is still held for as long as undo can bring it back.
  const approvals = byId([...pastRecords(db, 'approval').reverse(), ...records.all('approval')])
  const approvedPlans = [...approvals.values()]
    .sort((a, b) => a.id - b.id)
    .flatMap(({ id, name, approvedAt }) => {
      const plan = asDamagedOnError(path, () => readApproved(db, id))
      const standings = ids.flatMap((own) => standingIn(plan, own, words) ?? [])
      return standings.map((standing) => ({ plan: name, approvedAt, ...standing }))
    })

  const held = person.traces.flatMap(({ holdings }) =>
    holdings.map((holding) => {
      // The history holds only the records that its steps changed.
      const traits = [...holding.traits.toReversed(), ...(holding.part === 'history' ? holdings[0]!.traits : [])]
      const positions = [...holding.positions, ...holdings[0]!.positions]
      return {
        versions: holding.candidates.map((candidate) => particularsOf(candidate, traits)),
        decisions: holding.overrides.map((override) => decisionOf(override, positions)),
      }
    }),
  )
  const told: Standing[] = [...(current ? [current] : []), ...approvedPlans]

  const redact = redactorFor(workspace, person, '')
  const namesThem = (text: string): boolean => redact(text) !== text
  const aboutOthers = [
    ...records.all('candidate').flatMap(({ id, notes }) => (ids.includes(id) ? [] : notes)),
    ...records.all('override').flatMap(({ candidateId, reason }) => (ids.includes(candidateId) ? [] : reason)),
  ]

  return {
    name: person.latest.name,
    workspace: records.settings.name,
    exportedAt: new Date().toISOString(),
    current,
    approvedPlans,
    earlierVersions: fresh(
      held.flatMap(({ versions }) => versions),
      told.map(({ name, id, notes, available, traits }) => ({ name, id, notes, available, traits })),
    ),
    earlierOverrides: fresh(
      held.flatMap(({ decisions }) => decisions),
      told.flatMap(({ overrides }) => overrides),
    ),
    scoreTables: records.all('scoreTable').flatMap((table) => scoresIn(table, namesThem)),
    mentions: aboutOthers.filter(namesThem),
  }
}
