import type { Kind, Records } from '../../domain/records/records'
import { restoreRecords } from '../../storage/backups/restore'
import type { Workspace } from '../../storage/workspace'

/** What the manager entered. Appointments and searches only follow from it. */
const ENTERED = [
  'candidate',
  'position',
  'trait',
  'field',
  'rater',
  'rule',
  'override',
  'scoreTable',
  'settings',
] as const satisfies readonly Kind[]
const NAMED = 5

export interface AffectedRecords {
  readonly kind: (typeof ENTERED)[number] | 'approval'
  readonly count: number
  /** Of the first few. Rules and overrides have none. */
  readonly names: string[]
}

export type RestorePreview = Record<'removed' | 'reverted' | 'returned', AffectedRecords[]>

const approvalKey = ({ name, approvedAt }: Records['approval']): string => `${approvedAt} ${name}`

/** What restoring the backup would remove, put back as it was, and bring back. */
export function previewRestore(workspace: Workspace, backup: Workspace): RestorePreview {
  const preview: RestorePreview = { removed: [], reverted: [], returned: [] }
  function note(effect: keyof RestorePreview, kind: AffectedRecords['kind'], records: readonly Records[Kind][]): void {
    const named = kind === 'settings' ? [] : records.slice(0, NAMED)
    const names = named.flatMap((record) => ('name' in record ? [record.name] : []))
    if (records.length > 0) preview[effect].push({ kind, count: records.length, names })
  }

  workspace.dryRun((draft) => {
    restoreRecords(draft, workspace.db, backup)
    const byKind = Map.groupBy(draft.before, ({ kind }) => kind)
    for (const kind of ENTERED) {
      const changes = (byKind.get(kind) ?? []).map(({ id, record }) => ({
        now: record,
        restored: draft.find(kind, id),
      }))
      note(
        'removed',
        kind,
        changes.flatMap(({ now, restored }) => (restored ? [] : [now!])),
      )
      note(
        'reverted',
        kind,
        changes.flatMap(({ now, restored }) => (now && restored ? [now] : [])),
      )
      note(
        'returned',
        kind,
        changes.flatMap(({ now, restored }) => (now ? [] : [restored!])),
      )
    }
  })

  // A restore may give an approval another number, so they are told apart by time and name.
  const onlyIn = (one: Workspace, other: Workspace): Records['approval'][] => {
    const keys = new Set(other.records.all('approval').map(approvalKey))
    return one.records.all('approval').filter((approval) => !keys.has(approvalKey(approval)))
  }
  note('removed', 'approval', onlyIn(workspace, backup))
  note('returned', 'approval', onlyIn(backup, workspace))
  return preview
}
